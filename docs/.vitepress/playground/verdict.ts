import { parseAnsi } from "../../../tools/site/ansi.ts";
import type { Outcome } from "./supervise.ts";

export interface Verdict {
  tone: "pass" | "fail" | "plain";
  text: string;
}

/** Exit code 0 is not enough for green: a script need not set its exit code. */
export function judgeRun({ code, stopped, output }: Outcome): Verdict {
  if (stopped) return { tone: "fail", text: `Stopped. ${stopped}` };
  if (code !== 0) return { tone: "fail", text: `Failed, with exit code ${code}.` };
  const text = parseAnsi(output)
    .map((span) => span.text)
    .join("");
  if (/^\s*✗ |^\s*Tests\b.*\b[1-9]\d* failed/m.test(text))
    return { tone: "fail", text: "A test failed, though the exit code is 0." };
  return /^\s*Tests\b.*\b[1-9]\d* passed/m.test(text)
    ? { tone: "pass", text: "Passed, with exit code 0." }
    : { tone: "plain", text: "Ended, with exit code 0." };
}
