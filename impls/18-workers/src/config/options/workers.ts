import { availableParallelism } from "node:os";
import { UsageError } from "../../shared/errors.ts";
import type { Given, OptionTable } from "./option.ts";

export const WORKER_OPTIONS = {
  maxWorkers: {
    kind: "text",
    help: "Files at a time: a number, or a share such as 50%",
  },
  fileParallelism: { kind: "switch", help: "Turn off to run one file at a time" },
  isolate: { kind: "switch", help: "Turn off to let files share modules and globals" },
} as const satisfies OptionTable;

export interface WorkerConfig {
  maxWorkers: number;
  isolate: boolean;
}

export function resolveWorkers(given: Given<typeof WORKER_OPTIONS>): WorkerConfig {
  const asked = given.fileParallelism === false ? "1" : given.maxWorkers;
  return {
    maxWorkers: countWorkers(asked ?? "100%"),
    isolate: given.isolate ?? true,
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
