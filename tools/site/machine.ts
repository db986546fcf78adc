import { existsSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { BUN, ROOT } from "../course/stages.ts";

/** The variables that can change what Bun or a stage prints. */
const SETTINGS = /^(RUNLET_BROWSER|BUN_\w+|NODE_OPTIONS|TZ|LANG|LC_\w+|TERM|COLUMNS)$/;

/** What a command's output depends on, beside its files and arguments. */
export function describeMachine(programs: string[]): unknown {
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  // pnpm's own copy of the lockfile says what is installed, and not what ought to be.
  const lockfile = ["node_modules/.pnpm/lock.yaml", "pnpm-lock.yaml"]
    .map((path) => join(ROOT, path))
    .find((path) => existsSync(path))!;
  return {
    system: [process.platform, process.arch, availableParallelism(), locale, timeZone],
    node: process.version,
    root: ROOT,
    packages: readFileSync(lockfile, "utf8"),
    programs: [BUN, ...programs].map((path) => {
      const { size, mtimeMs } = statSync(path);
      return [path, size, mtimeMs];
    }),
    settings: Object.entries(process.env)
      .filter(([name]) => SETTINGS.test(name))
      .sort(),
  };
}

export function findProgram(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path));
}
