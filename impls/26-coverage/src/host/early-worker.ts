import { WorkerProcess } from "./worker-process.ts";

let early: { worker: WorkerProcess; heritage: string } | undefined;

/** All that a process takes from its parent, and a config could change. */
function describeHeritage(): string {
  return JSON.stringify([process.cwd(), process.env]);
}

/** Lets the first worker start up while the host reads the config and finds the files. */
export function startEarly(): void {
  early = { worker: new WorkerProcess(1), heritage: describeHeritage() };
}

export function startWorker(lane: number): WorkerProcess {
  if (lane !== 1 || !early) return new WorkerProcess(lane);
  const { worker, heritage } = early;
  early = undefined;
  if (worker.isAlive && heritage === describeHeritage()) return worker;
  worker.kill();
  return new WorkerProcess(lane);
}
