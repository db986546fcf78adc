import { expect, test } from "runlet";

function logIn() {
  const session = { isOpen: true };
  setTimeout(() => (session.isOpen = false), 30 * 60_000);
  return session;
}

test("a session closes after half an hour", { timeout: 200 }, async () => {
  const session = logIn();
  await new Promise((resolve) => setTimeout(resolve, 30 * 60_000));
  expect(session.isOpen).toBe(false);
});
