import type { Job } from "../protocol.ts";
import type { FileEvent } from "../worker/run-file.ts";
import { startWorker } from "./early-worker.ts";
import type { Ending, WorkerProcess } from "./worker-process.ts";

/** Runs a job on one of the pool's workers. Never rejects. */
export type RunJob = (job: Job, onEvent: (event: FileEvent) => void) => Promise<void>;

/** Works through the items in lanes. Each lane has one worker at a time. */
export async function inPool<T>(
  items: T[],
  size: number,
  work: (item: T, run: RunJob) => Promise<void>,
): Promise<void> {
  const queue = items.values();

  async function lane(_: unknown, index: number): Promise<void> {
    let worker: WorkerProcess | undefined;
    const run: RunJob = async (job, onEvent) => {
      worker ??= startWorker(index + 1);
      const ending = await worker.run(job, onEvent);
      if ("death" in ending) onEvent(describeDeath(ending));
      else if (ending.isReusable) return;
      await worker.stop();
      worker = undefined;
    };
    // The lanes share one iterator, so whichever is free takes the next item.
    for (const item of queue) await work(item, run);
    await worker?.stop();
  }

  await Promise.all(Array.from({ length: Math.min(size, items.length) }, lane));
}

function describeDeath({ death, test }: Extract<Ending, { death: string }>): FileEvent {
  const message = `${death}. The rest of this file did not run.`;
  const error = { name: "Error", message, frames: [], causes: [] };
  if (!test) return { type: "error", error };
  const result = {
    path: test,
    errors: [error],
    duration: 0,
    rank: Number.MAX_SAFE_INTEGER,
  };
  return { type: "task-end", result: { ...result, type: "test", status: "failed" } };
}
