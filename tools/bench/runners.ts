import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { once, prepareReference, run, WORKSPACE } from "../compat/prepare.ts";
import {
  lendVitest,
  listDifferences,
  readVerdicts,
  type Run,
} from "../compat/verdicts.ts";
import { CourseError, ROOT } from "../course/stages.ts";
import { type Caps, type Finish, measure } from "./process.ts";

export const WORKERS = 2;
export type Verdicts = Run["verdicts"];

export interface Work {
  folder: string;
  /** What `bun test` needs in the place of the Vitest config, which it cannot read. */
  bunFlags?: string[];
  /** The runners that cannot run it. */
  without?: ("onBun" | "bunTest")[];
}

export interface Outcome extends Finish {
  verdicts: Verdicts;
  /** How many verdicts are not those of the reference. */
  differences: number;
}

export interface Runner {
  name: string;
  /** The runtime and the script. Empty for a runner without Vitest's command line. */
  command: string[];
  /** Call it with `using`, around any run of `command` in the folder. */
  enter(folder: string): Disposable | undefined;
  run(work: Work, caps: Caps, reference: Verdicts, flags?: string[]): Promise<Outcome>;
}

export interface Field {
  node: string;
  vitest: Runner;
  onNode: Runner;
  onBun: Runner;
  bunTest: Runner;
}

export function prepareField(): Field {
  const { node, vitest } = prepareReference();
  const bunFolder = once("bun", (cwd) => {
    writeFileSync(join(cwd, "package.json"), "{}");
    run("npm", ["install", "bun@1.5.0"], cwd);
  });
  const bun = join(bunFolder, "node_modules", "bun", "bin", "bun.exe");
  const cli = installRunlet();
  return {
    node,
    vitest: likeVitest("Vitest", [node, vitest], (folder) => lendVitest(folder, vitest)),
    onNode: likeVitest("runlet on Node", [node, cli]),
    onBun: likeVitest("runlet on Bun", [bun, cli]),
    bunTest: bunTest(bun),
  };
}

/** What is measured is the package as a user gets it. */
function installRunlet(): string {
  rmSync(join(WORKSPACE, "runlet"), { recursive: true, force: true });
  const folder = once("runlet", (cwd) => {
    writeFileSync(join(cwd, "package.json"), "{}");
    const packed = run("npm", ["pack", ROOT, "--silent"], cwd).split("\n").at(-1)!;
    run("npm", ["install", `./${packed}`], cwd);
  });
  return join(folder, "node_modules", "runlet", "dist", "cli.js");
}

async function runForReport(folder: string, command: string[], caps: Caps) {
  const path = join(folder, "report");
  rmSync(path, { force: true });
  const finish = await measure({ cwd: folder, command }, caps);
  const report = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (report) return { finish, report };
  throw new CourseError(`${command.join(" ")} wrote no report:\n${finish.tail}`);
}

function likeVitest(
  name: string,
  command: string[],
  enter: Runner["enter"] = () => undefined,
): Runner {
  const usual = ["run", "--reporter=json", "--outputFile=report"];
  return {
    name,
    command,
    enter,
    async run({ folder }, caps, reference, flags = [`--maxWorkers=${WORKERS}`]) {
      using _visit = enter(folder);
      const all = [...command, ...usual, ...flags];
      const { finish, report } = await runForReport(folder, all, caps);
      const verdicts = readVerdicts(report, folder);
      const differences = listDifferences(reference, verdicts).length;
      return { ...finish, verdicts, differences };
    },
  };
}

function bunTest(bun: string): Runner {
  const usual = [
    `--parallel=${WORKERS}`,
    "--reporter=junit",
    "--reporter-outfile=report",
  ];
  return {
    name: "bun test",
    command: [],
    enter: () => undefined,
    async run({ folder, bunFlags = [] }, caps, reference) {
      const files = [...passesByFile(reference).keys()].map((file) => `./${file}`);
      const all = [bun, "test", ...usual, ...bunFlags, ...files];
      const { finish, report } = await runForReport(folder, all, caps);
      const differences = countJunitDifferences(reference, report);
      return { ...finish, verdicts: new Map(), differences };
    },
  };
}

function passesByFile(verdicts: Verdicts): Map<string, number> {
  const passes = new Map<string, number>();
  for (const [key, { status }] of verdicts) {
    const file = key.split(" > ")[0]!;
    passes.set(file, (passes.get(file) ?? 0) + Number(status === "passed"));
  }
  return passes;
}

/** Bun spells the titles of tables in its own way, so we count each file's passes. */
export function countJunitDifferences(reference: Verdicts, xml: string): number {
  const left = passesByFile(reference);
  // Only a test that passed is an empty element.
  for (const [, file] of xml.matchAll(/<testcase [^>]*file="([^"]*)"[^>]*\/>/g))
    left.set(file!, (left.get(file!) ?? 0) - 1);
  return [...left.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}
