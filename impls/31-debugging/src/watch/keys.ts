import { leave } from "../shared/leaving.ts";
import type { Output } from "../shared/reporter.ts";
import type { KeyPress } from "./queue.ts";

export const KEY_HELP =
  "a all, f failed, r again, p by file, t by name, u update snapshots, q quit";
const QUESTIONS: Record<string, string> = {
  p: "Part of a file's path",
  t: "Pattern for test names",
};

/** In raw mode each key arrives at once, and the terminal does nothing with it. */
export function readKeys(output: Output, onKey: (key: KeyPress) => void): void {
  let asked: Required<KeyPress> | undefined;

  function press(key: string): void {
    if (key === "\x03") return void leave(130);
    if (!asked) {
      if (!QUESTIONS[key]) return onKey({ key: key === "\r" ? "r" : key });
      asked = { key, answer: "" };
      return output.write(`${QUESTIONS[key]}: `);
    }
    if (key === "\r" || key === "\n" || key === "\x1b") {
      output.write("\n");
      if (key !== "\x1b") onKey(asked);
      asked = undefined;
    } else if (key === "\x7f" || key === "\b") {
      if (asked.answer) output.write("\b \b");
      asked.answer = asked.answer.slice(0, -1);
    } else if (key >= " ") {
      asked.answer += key;
      output.write(key);
    }
  }

  if (process.stdin.isTTY) process.stdin.setRawMode(true);
  process.stdin.setEncoding("utf8").on("data", (text: string) => {
    // An arrow key is an escape and some letters, which must not be taken for keys.
    if (text.length === 1 || !text.startsWith("\x1b")) for (const key of text) press(key);
  });
}
