import type { Message } from "./protocol.ts";

// Taken at start-up, since a test may replace these globals.
const post: (message: Message) => void = postMessage.bind(globalThis);
const closeWorker = close.bind(globalThis);

/** A loop that prints or writes would bury the page in messages before it was stopped. */
const allowance = { messages: 10_000, output: 500_000, file: 50_000_000 };
let isOver = false;

/** What a child process prints is read by its parent, and is not drawn on the page. */
export function allowMoreOutput(): void {
  allowance.output *= 20;
}

export function send(message: Message): void {
  if (isOver) return;
  if (message.type === "output" || message.type === "file") {
    allowance.messages--;
    allowance[message.type] -= message.text?.length ?? 0;
    if (allowance.messages < 0 || allowance[message.type] < 0)
      return sendLast({ type: "flood" });
  }
  post(message);
}

/** A worker cannot stop in the middle of a function, but it can fall silent. */
export function sendLast(message: Message): void {
  if (!isOver) post(message);
  isOver = true;
  closeWorker();
}
