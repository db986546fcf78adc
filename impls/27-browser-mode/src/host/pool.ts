import type { Job } from "../protocol.ts";
import type { FileEvent } from "../worker/run-file.ts";
import { startWorker } from "./early-worker.ts";
import type { Ending, WorkerProcess } from "./worker-process.ts";

/** Runs a job on one of the pool's workers. Never rejects. */
export type RunJob = (job: Job, onEvent: (event: FileEvent) => void) => Promise<void>;

interface Lane {
  worker?: WorkerProcess;
  /** What a worker that is never cleaned has been used for. */
  owner?: string;
}

/** Each lane has one worker at a time, until the pool is closed. */
export class Pool {
  readonly #lanes: Lane[] = [];

  async each<T>(
    items: T[],
    size: number,
    work: (item: T, run: RunJob) => Promise<void>,
  ): Promise<void> {
    const queue = items.values();
    const drive = async (_: unknown, index: number): Promise<void> => {
      // The lanes share one iterator, so whichever is free takes the next item.
      for (const item of queue)
        await work(item, (job, onEvent) => this.#run(index, job, onEvent));
    };
    await Promise.all(Array.from({ length: Math.min(size, items.length) }, drive));
  }

  async #run(index: number, ...[job, onEvent]: Parameters<RunJob>): Promise<void> {
    const lane = (this.#lanes[index] ??= {});
    // A clean worker suits any project. One that is never cleaned belongs to its own.
    const { id, revision, isolate, pool, browser } = job.options;
    const nodeClaim = isolate && pool === "reuse" ? undefined : `${id}.${revision}`;
    const claim = browser ? `${browser.executablePath} ${browser.headless}` : nodeClaim;
    if (claim !== lane.owner || !lane.worker?.isAlive) await retire(lane);
    lane.owner = claim;
    lane.worker ??= startWorker(index + 1);
    const ending = await lane.worker.run(job, onEvent);
    if ("death" in ending) onEvent(describeDeath(ending));
    else if (ending.isReusable) return;
    await retire(lane);
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(retire));
  }
}

async function retire(lane: Lane): Promise<void> {
  await lane.worker?.stop();
  lane.worker = undefined;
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
