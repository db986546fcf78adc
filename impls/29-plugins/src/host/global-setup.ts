import type { Config } from "../config/options/index.ts";
import { listScripts, type Script } from "./scripts.ts";
import { type Failure, supervise, type TearDown, toUsageError } from "./supervise.ts";

/** A function that has still to be called, and the script that it came from. */
interface Teardown {
  script: Script;
  fn: Function;
}

/** Runs one script's set-up, and notes how to undo it. */
async function startScript(script: Script, teardowns: Teardown[]): Promise<void> {
  const exports = await script.load();
  const { setup = exports.default, teardown } = exports;
  if (typeof (setup ?? teardown) !== "function")
    throw new Error("it exports no default, setup or teardown function");
  const returned = typeof setup === "function" ? await script.call(setup) : undefined;
  for (const fn of [teardown, returned])
    if (typeof fn === "function") teardowns.push({ script, fn });
}

/** Undoes all that has been set up. Never rejects. */
async function runTeardowns(teardowns: Teardown[]): Promise<Failure[]> {
  const failures: Failure[] = [];
  while (teardowns.length > 0) {
    const { script, fn } = teardowns.pop()!;
    try {
      await script.call(fn);
    } catch (error) {
      failures.push({ path: script.path, error });
    }
  }
  return failures;
}

/** Either all the scripts are set up, or this rejects and none of them is left so. */
export async function startGlobalSetup(scripts: Script[]): Promise<TearDown> {
  const teardowns: Teardown[] = [];
  const tearDown = supervise(scripts, () => runTeardowns(teardowns));
  for (const script of scripts) {
    try {
      await startScript(script, teardowns);
    } catch (error) {
      throw toUsageError([{ path: script.path, error }, ...(await tearDown())]);
    }
  }
  return tearDown;
}

/** Keeps the scripts set up for as long as `work` lasts, which may be many runs. */
export async function withGlobalSetup<T>(
  root: Config,
  projects: Config[],
  work: (beforeRerun: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const scripts = listScripts(root, projects);
  const tearDown = await startGlobalSetup(scripts);
  const result = await work(async () => {
    for (const listener of scripts.flatMap(({ onRerun }) => onRerun)) await listener();
  }).finally(tearDown);
  const failures = await tearDown();
  if (failures.length > 0) throw toUsageError(failures);
  return result;
}
