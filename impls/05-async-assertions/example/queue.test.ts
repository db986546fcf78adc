import { describe, expect, runTests, test } from "../src/index.ts";
import { MailQueue } from "./queue.ts";

test("a sent message has a receipt", async () => {
  const sending = new MailQueue().send("shop@example.com", "Order");
  await expect(sending).resolves.toMatchObject({ subject: "Order" });
});

test("a bad address is refused", async () => {
  await expect(new MailQueue().send("shop", "Order")).rejects.toThrow(TypeError);
});

test("the queue drains by itself", async () => {
  const queue = new MailQueue();
  for (const subject of ["One", "Two", "Three"])
    void queue.send("a@example.com", subject);
  await expect.poll(() => queue.sent, { interval: 5 }).toHaveLength(3);
});

describe("meant to fail", () => {
  test("a forgotten await", () => {
    expect(new MailQueue().send("shop", "Order")).rejects.toThrow();
  });

  test("two soft failures", async () => {
    const receipt = await new MailQueue().send("shop@example.com", "Order");
    expect.soft(receipt.subject).toBe("Invoice");
    expect.soft(receipt.attempts).toBe(2);
  });
});

const { results } = await runTests();
const wentAsMeant = results.every(
  ({ name, status }) => name.startsWith("meant to fail") === (status === "failed"),
);
if (wentAsMeant) console.log("\nBoth failures were meant: they are this stage's lesson.");
process.exitCode = wentAsMeant ? 0 : 1;
