import { freemem } from "node:os";
import { expect, test, vi } from "runlet";
import { checkMemory } from "./alerts.ts";

const outbox = vi.hoisted(() => vi.fn());

// The real mailer would throw as it loads.
vi.mock("./mailer.ts", () => ({ send: outbox }));

vi.mock(import("node:os"), async (importOriginal) => ({
  ...(await importOriginal()),
  freemem: vi.fn(),
}));

test("warns when memory is low", () => {
  vi.mocked(freemem).mockReturnValue(1024);
  checkMemory();
  expect(outbox).toHaveBeenCalledWith("ops@example.com", expect.stringMatching(/memory/));
});

test("is quiet otherwise", () => {
  vi.mocked(freemem).mockReturnValue(2 ** 32);
  checkMemory();
  expect(outbox).not.toHaveBeenCalled();
});
