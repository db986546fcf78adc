import { readFileSync, writeFileSync } from "node:fs";

export function matchInline(value: unknown, stored?: string): void {
  const text = JSON.stringify(value);
  if (stored === text) return;
  if (stored !== undefined) throw new Error(`${text} is not ${stored}`);

  // The stack's lines are the message, this function, and then its caller.
  const caller = new Error("here").stack!.split("\n")[2]!;
  const [, file, line] = /at (?:.* \()?(.+):(\d+):\d+/.exec(caller)!;
  const lines = readFileSync(file!, "utf8").split("\n");
  const index = Number(line) - 1;
  lines[index] = lines[index]!.replace(")", `, \`${text}\`)`);
  writeFileSync(file!, lines.join("\n"));
  console.log(`Line ${line} is now: ${lines[index]}`);
}
