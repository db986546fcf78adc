import { join } from "node:path";
import { listStages, ROOT } from "../course/stages.ts";
import { readTree } from "../course/tree.ts";
import { type Keeping, runDemo } from "./output.ts";

/** What the finished runner prints for a small Vitest suite, which has one failure. */
export function runShowcase(keeping?: Keeping): string {
  const args = ["run", "--reporter=verbose"];
  const project = readTree(join(ROOT, "docs", "demos", "showcase"));
  const output = runDemo(
    {
      stage: listStages().at(-1)!,
      extra: new Map([...project].map(([path, text]) => [`shop/${path}`, text])),
      args: ["src/cli.ts", ...args, "--root", "shop"],
      exitCode: 1,
    },
    keeping,
  );
  return `\x1b[2m$\x1b[0m runlet ${args.join(" ")}\n${output}`;
}
