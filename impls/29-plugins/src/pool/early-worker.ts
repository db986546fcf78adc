import { copyVariables } from "../shared/variables.ts";
import { WorkerProcess } from "./worker-process.ts";

let early: { worker: WorkerProcess; inherited: string } | undefined;

/** All that a process takes from its parent, and a config could change. */
function describeInherited(): string {
  return JSON.stringify([process.cwd(), copyVariables()]);
}

/** Lets the first worker start up while the host reads the config and finds the files. */
export function startWorkerEarly(): void {
  early = { worker: new WorkerProcess(1), inherited: describeInherited() };
}

export function startWorker(slot: number, flags: string[]): WorkerProcess {
  if (slot !== 1 || !early) return new WorkerProcess(slot, flags);
  const { worker, inherited } = early;
  early = undefined;
  if (worker.isAlive && flags.length === 0 && inherited === describeInherited())
    return worker;
  worker.kill();
  return new WorkerProcess(slot, flags);
}
