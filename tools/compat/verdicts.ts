import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { CourseError } from "../course/stages.ts";

export interface Verdict {
  status: string;
  reason: string;
}

export interface Run {
  /** By file, test name and, among namesakes, number. */
  verdicts: Map<string, Verdict>;
  exitCode: number | null;
  seconds: number;
}

export function runSuite(folder: string, runtime: string, script: string): Run {
  const report = join(folder, "report.json");
  rmSync(report, { force: true });
  // Extra certificates slow every start of Node, which would count against forking.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;
  const args = [
    script,
    "run",
    "--maxWorkers=2",
    "--reporter=json",
    `--outputFile=${report}`,
  ];
  const start = performance.now();
  // CI keeps either runner from writing a snapshot that the other would then read.
  const { status, stderr } = spawnSync(runtime, args, {
    cwd: folder,
    env: { ...env, CI: "true" },
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!existsSync(report) || readFileSync(report).length === 0)
    throw new CourseError(`${script} wrote no report:\n${stderr}`);
  return {
    verdicts: readVerdicts(readFileSync(report, "utf8"), folder),
    exitCode: status,
    seconds,
  };
}

/** Vitest can be resolved from the suite only while it is Vitest that runs. */
export function lendVitest(folder: string, vitest: string): Disposable {
  const link = join(folder, "node_modules", "vitest");
  rmSync(link, { force: true });
  symlinkSync(dirname(vitest), link, "junction");
  return { [Symbol.dispose]: () => rmSync(link) };
}

export function runVitest(folder: string, node: string, vitest: string): Run {
  using _link = lendVitest(folder, vitest);
  return runSuite(folder, node, vitest);
}

export function readVerdicts(json: string, folder: string): Map<string, Verdict> {
  const verdicts = new Map<string, Verdict>();
  for (const { name, message, assertionResults } of JSON.parse(json).testResults) {
    const file = relative(folder, name);
    if (message) verdicts.set(file, { status: "failed", reason: message });
    for (const { fullName, status, failureMessages } of assertionResults) {
      // Some suites end a test's name with a random seed.
      const title = `${file} > ${fullName.replace(/\d+$/, "#")}`;
      let key = title;
      for (let count = 2; verdicts.has(key); count++) key = `${title} (${count})`;
      verdicts.set(key, { status, reason: failureMessages[0] ?? "" });
    }
  }
  return verdicts;
}

/** A line for each test on which the two runs differ, or that only one of them has. */
export function listDifferences(
  reference: Run["verdicts"],
  ours: Run["verdicts"],
): string[] {
  return [...new Set([...reference.keys(), ...ours.keys()])].flatMap((key) => {
    const [wanted, got] = [reference.get(key), ours.get(key)];
    if (wanted?.status === got?.status) return [];
    const reason = (got?.reason || wanted?.reason || "").split("\n")[0]!.slice(0, 200);
    return `${key}: ${got?.status ?? "missing"}, but ${wanted?.status ?? "missing"} in Vitest. ${reason}`;
  });
}
