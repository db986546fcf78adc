import type { Writable } from "node:stream";
import type { TestConfig, UserConfig } from "./config/define.ts";
import { readOptions } from "./config/read-options.ts";
import { openWorkspace, runOnce } from "./host/run.ts";
import { openStreams } from "./reporters/output.ts";
import type { VitestReporter } from "./reporters/vitest-adaptor.ts";
import type { Reporter as OwnReporter } from "./shared/reporter.ts";
import type { RunResult } from "./shared/results.ts";
import { setTestVariables } from "./shared/variables.ts";

export type { TestRunEndReason, TestSpecification } from "./reporters/vitest-adaptor.ts";
export type { TestProject, Vitest } from "./reporters/vitest-object.ts";
export type {
  TestCase,
  TestCollection,
  TestModule,
  TestSuite,
} from "./reporters/vitest-tasks.ts";
export type { FileResult, RunResult, TaskResult } from "./shared/results.ts";

/** A reporter has our methods, or else Vitest's hooks. */
export interface Reporter extends OwnReporter, VitestReporter {}

export interface Runlet extends RunResult {
  /** The workers have ended already. This waits until it is safe to exit. */
  close(): Promise<void>;
}

type Arguments = [
  filters?: string[],
  /** As in the `test` key of a config. `config` names a file, or is false for none. */
  options?: TestConfig,
  overrides?: UserConfig,
  streams?: { stdout?: Writable; stderr?: Writable },
];

/** Runs once. A failed test is a result. A mistake in the options is a rejection. */
export async function startRunlet(
  ...[filters = [], given, vite, targets]: Arguments
): Promise<Runlet> {
  if (!Array.isArray(filters) || filters.some((each) => typeof each !== "string"))
    throw new TypeError('The filters must be a list of text, such as ["cart"]');
  const { configFile, ...overrides } = vite ?? {};
  const config = given?.config ?? configFile;
  const isFileRead = config !== false;
  const unsupported = new Set<string>();
  const flags = readOptions(
    { test: { ...given, config: isFileRead ? config : undefined } },
    unsupported,
  );
  if (flags.watch)
    throw new TypeError("The API runs once. For watch mode, use the command.");
  const streams = openStreams(targets?.stdout, targets?.stderr);
  const request = { filters, flags, streams, overrides, isFileRead, unsupported };
  setTestVariables();
  const result = await runOnce(await openWorkspace(request), request);
  return { ...result, close: async () => void (await streams.flush()) };
}

/** The same, under Vitest's name. As there, a run that fails sets process.exitCode. */
export async function startVitest(
  ...args: Arguments | [mode: "test" | "bench" | "benchmark", ...Arguments]
): Promise<Runlet> {
  const [mode, ...rest] = typeof args[0] === "string" ? args : ["test", ...args];
  if (!/^(test|bench|benchmark)$/.test(String(mode)))
    throw new TypeError(`Unknown mode "${mode}"`);
  const [filters, options, ...more] = rest as Arguments;
  const runlet = await startRunlet(
    filters,
    mode === "test" ? options : { ...options, bench: true },
    ...more,
  ).catch((error) => {
    process.exitCode = 1;
    throw error;
  });
  if (!runlet.passed) process.exitCode = 1;
  return runlet;
}
