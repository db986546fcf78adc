import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";

const runner = spawn(process.execPath, ["src/cli.ts", "watch", "--root=example"]);
const steps = [
  () => writeFileSync("example/tax.ts", "export const RATE = 0.25;"),
  () => writeFileSync("example/tax.ts", "export const RATE = 0.2;"),
  () => runner.stdin.write("q"),
];

for await (const text of runner.stdout) {
  process.stdout.write(text);
  if (String(text).includes("Waiting")) steps.shift()?.();
}
