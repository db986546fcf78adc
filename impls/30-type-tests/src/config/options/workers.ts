import { availableParallelism } from "node:os";
import { UsageError } from "../../shared/errors.ts";
import type { Given, OptionTable } from "./option.ts";

export const WORKER_OPTIONS = {
  maxWorkers: {
    kind: "text",
    respell: (count) => (typeof count === "number" ? String(count) : count),
    help: "Files at a time: a number, or a share such as 50%",
  },
  pool: {
    kind: "text",
    choices: ["reuse", "forks"],
    vitestOnly: /^(threads|vm\w+)$/,
    help: "reuse (the default), or forks: a process for each file",
  },
  fileParallelism: { kind: "switch", help: "Turn off to run one file at a time" },
  isolate: { kind: "switch", help: "Turn off to let files share modules and globals" },
  execArgv: { kind: "list", help: "A flag for the runtime of each worker" },
} as const satisfies OptionTable;

export interface WorkerConfig {
  maxWorkers: number;
  /** Whether that number was asked for. */
  isLimited: boolean;
  isolate: boolean;
  pool: "reuse" | "forks";
  execArgv: string[];
}

export function resolveWorkers(given: Given<typeof WORKER_OPTIONS>): WorkerConfig {
  const asked = given.fileParallelism === false ? "1" : given.maxWorkers;
  return {
    maxWorkers: countWorkers(asked ?? "100%"),
    isLimited: asked !== undefined,
    isolate: given.isolate ?? true,
    pool: given.pool === "forks" ? "forks" : "reuse",
    execArgv: given.execArgv ?? [],
  };
}

function countWorkers(text: string): number {
  const [, amount, percent] = /^([1-9]\d*)(%?)$/.exec(text) ?? [];
  if (!amount)
    throw new UsageError(`maxWorkers needs a number or a percentage, not "${text}"`);
  return percent
    ? Math.ceil((availableParallelism() * Number(amount)) / 100)
    : Number(amount);
}
