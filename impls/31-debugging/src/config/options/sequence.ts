import { UsageError } from "../../shared/errors.ts";
import { newSeed } from "../../shared/shuffle.ts";
import { DEFAULT_CONCURRENCY } from "../../suite/schedule.ts";
import type { TaskOptions } from "../../suite/tasks.ts";
import { type Given, NUMBER, type OptionTable } from "./option.ts";

export const SEQUENCE_OPTIONS = {
  retry: { kind: "number", help: "More attempts for a test that fails" },
  "retry.count": NUMBER,
  "retry.delay": NUMBER,
  "retry.condition": { kind: "pattern" },
  repeats: NUMBER,
  maxConcurrency: { kind: "number", help: "Concurrent tests at a time (default: 5)" },
  "sequence.concurrent": { kind: "switch", help: "Make every test concurrent" },
  "sequence.shuffle": { kind: "switch", help: "Shuffle files and tests" },
  "sequence.shuffle.files": { kind: "switch", help: "Shuffle the files" },
  "sequence.shuffle.tests": { kind: "switch", help: "Shuffle the tests of each suite" },
  "sequence.seed": { kind: "number", help: "Repeat the order of an earlier run" },
} as const satisfies OptionTable;

export interface SequenceConfig {
  /** What every test and suite inherits. */
  taskDefaults: TaskOptions;
  maxConcurrency: number;
  shuffleFiles: boolean;
  seed: number;
}

export function resolveSequence(given: Given<typeof SEQUENCE_OPTIONS>): SequenceConfig {
  if (given.maxConcurrency === 0)
    throw new UsageError("maxConcurrency must be 1 or more");
  const shuffle = given["sequence.shuffle"] ?? false;
  return {
    taskDefaults: {
      retry: {
        count: given.retry ?? given["retry.count"],
        delay: given["retry.delay"],
        condition: given["retry.condition"],
      },
      repeats: given.repeats,
      concurrent: given["sequence.concurrent"],
      shuffle: given["sequence.shuffle.tests"] ?? shuffle,
    },
    maxConcurrency: given.maxConcurrency ?? DEFAULT_CONCURRENCY,
    shuffleFiles: given["sequence.shuffle.files"] ?? shuffle,
    seed: given["sequence.seed"] ?? newSeed(),
  };
}
