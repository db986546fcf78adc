import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { toType } from "./course/hints.ts";
import { paint } from "./course/paint.ts";
import { BUN, listStages, ROOT } from "./course/stages.ts";

const PROJECT = "docs/demos/first-run";

const NEXT_STEPS = [
  [toType("docs:dev"), "Read the course, from chapter 00"],
  [toType("course", "next 00"), "Begin your own runner, in my-runner/"],
  [toType("course", "check 00"), "See what it still lacks"],
] as const;

const { name, folder } = listStages().at(-1)!;
console.log(paint("bold", "This is the test runner that you will build."));
console.log(`Its last stage, ${name}, is testing the shop in ${PROJECT}:`);
console.log("a mocked bank, a fake clock, a snapshot, and coverage.\n");

const cli = join(folder, "src", "cli.ts");
const { status } = spawnSync(
  BUN,
  ["--no-install", cli, "run", ...process.argv.slice(2)],
  {
    cwd: join(ROOT, PROJECT),
    stdio: "inherit",
  },
);
process.exitCode = status ?? 1;

if (status === 0) {
  console.log(`\n${paint("bold", "What next")}`);
  const width = Math.max(...NEXT_STEPS.map(([command]) => command.length));
  for (const [command, purpose] of NEXT_STEPS)
    console.log(`  ${paint("cyan", command.padEnd(width))}  ${purpose}`);
  console.log(`\nOr break a file in ${PROJECT}/src, and run ${toType("start")} again.`);
}
