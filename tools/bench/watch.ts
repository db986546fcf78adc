import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { CourseError } from "../course/stages.ts";
import { start } from "./process.ts";
import type { Entry } from "./race.ts";
import { type Runner, WORKERS } from "./runners.ts";
import { smallFiles } from "./works.ts";

const FILES = 20;

/** From saving a module to reading that its ten tests, and no others, have passed. */
export async function timeSaves(runner: Runner, saves: number): Promise<Entry> {
  const { folder } = smallFiles(FILES);
  using _visit = runner.enter(folder);
  const command = [...runner.command, "--watch", `--maxWorkers=${WORKERS}`];
  const child = start({ cwd: folder, command, env: { CI: undefined } });
  let heard = "";
  child.stdout!.on("data", (chunk) => (heard += chunk));

  async function passes(count: number): Promise<void> {
    heard = "";
    const signal = AbortSignal.timeout(60_000);
    while (!new RegExp(`Tests:? +${count} passed`).test(heard)) {
      await once(child.stdout!, "data", { signal }).catch(() => {
        throw new CourseError(`${runner.name} did not pass ${count} tests:\n${heard}`);
      });
    }
  }

  const times: number[] = [];
  try {
    await passes(FILES * 10);
    for (let save = 0; save < saves; save++) {
      // As a person would, so that the runner has gone back to waiting.
      await Bun.sleep(1000);
      const began = performance.now();
      appendFileSync(join(folder, "src", `order-${save % FILES}.ts`), `// ${save}\n`);
      await passes(10);
      times.push(performance.now() - began);
    }
  } finally {
    if (child.kill()) await once(child, "close");
  }
  return { name: runner.name, times };
}
