import type { FileEvent, Job } from "../worker/protocol.ts";
import { type JobResult, WorkerProcess } from "./worker-process.ts";

/** Runs a job on one of the pool's workers. Never rejects. */
export type RunJob = (job: Job, onEvent: (event: FileEvent) => void) => Promise<void>;

/** The place of one worker. When that worker has to go, a new one takes the slot. */
interface Slot {
  worker?: WorkerProcess;
  /** Says why the last worker had to go. That matters only if another has to start. */
  blame?(): void;
}

export class Pool {
  readonly #slots: Slot[] = [];

  /** Works through the items, `size` of them at a time. */
  async each<T>(
    items: T[],
    size: number,
    work: (item: T, run: RunJob) => Promise<void>,
  ): Promise<void> {
    const queue = items.values();
    const drive = async (_: unknown, index: number): Promise<void> => {
      // The slots share one iterator, so whichever is free takes the next item.
      for (const item of queue)
        await work(item, (job, onEvent) => this.#runInSlot(index, job, onEvent));
    };
    await Promise.all(Array.from({ length: Math.min(size, items.length) }, drive));
  }

  async #runInSlot(index: number, ...[job, onEvent]: Parameters<RunJob>): Promise<void> {
    const slot = (this.#slots[index] ??= {});
    if (!slot.worker?.isAlive) await retire(slot);
    slot.blame?.();
    slot.blame = undefined;
    slot.worker ??= new WorkerProcess(index + 1);
    const result = await slot.worker.run(job, onEvent);
    if ("crash" in result) onEvent(describeCrash(result));
    else if (result.isReusable) return;
    else if (result.cause)
      slot.blame = () => onEvent({ type: "replaced", cause: result.cause! });
    await retire(slot);
  }

  async close(): Promise<void> {
    await Promise.all(this.#slots.map(retire));
  }
}

async function retire(slot: Slot): Promise<void> {
  await slot.worker?.stop();
  slot.worker = undefined;
}

function describeCrash({
  crash,
  test,
}: Extract<JobResult, { crash: string }>): FileEvent {
  const message = `${crash}. The rest of this file did not run.`;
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
