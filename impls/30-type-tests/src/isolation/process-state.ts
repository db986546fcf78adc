import type { EventEmitter } from "node:events";
import process from "node:process";
import { copyVariables } from "../shared/variables.ts";

/** Remembers the state that lives outside JavaScript. What it returns puts that back, if it can. */
export function rememberProcess(): () => boolean {
  const { env, title } = process;
  const variables = copyVariables();
  const zone = timeZone();
  const folder = process.cwd();
  const mask = process.umask(0o22);
  process.umask(mask);
  const restorers = [process, process.stdout, process.stderr].map(rememberListeners);

  return () => {
    for (const name of Object.keys(copyVariables()))
      if (!(name in variables)) delete env[name];
    for (const [name, value] of Object.entries(variables))
      if (env[name] !== value) env[name] = value;
    if (process.title !== title) process.title = title;
    process.chdir(folder);
    process.umask(mask);
    process.exitCode = undefined;
    performance.clearMarks();
    performance.clearMeasures();
    performance.clearResourceTimings();
    for (const restoreListeners of restorers) restoreListeners();
    // On Windows, Node keeps the zone of a TZ that has been deleted.
    return timeZone() === zone;
  };
}

/** As the offsets of a winter and of a summer. */
function timeZone(): string {
  return [0, 6].map((month) => new Date(2025, month).getTimezoneOffset()).join();
}

function rememberListeners(emitter: EventEmitter): () => void {
  const limit = emitter.getMaxListeners();
  const before = new Map(
    emitter.eventNames().map((name) => [name, emitter.rawListeners(name)]),
  );
  return () => {
    for (const name of new Set([...emitter.eventNames(), ...before.keys()])) {
      const [wanted = [], present] = [
        before.get(name),
        emitter.rawListeners(name),
      ] as any[][];
      for (const each of present!) if (!wanted.includes(each)) emitter.off(name, each);
      for (const each of wanted) if (!present!.includes(each)) emitter.on(name, each);
    }
    emitter.setMaxListeners(limit);
  };
}
