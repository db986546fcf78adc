import { existsSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { parseEnv } from "node:util";
import { UsageError } from "../../shared/errors.ts";
import { library } from "../../shared/libraries.ts";

/** As in Vite, only names that start with VITE_, and the real environment wins. */
export function readEnvFiles(
  root: string,
  { mode = "test", envDir = "." },
): Record<string, unknown> {
  const ends = envDir ? ["", ".local", `.${mode}`, `.${mode}.local`] : [];
  const paths = ends.map((end) => resolve(root, envDir, `.env${end}`));
  const entries = paths
    // A folder of that name is usually Python's.
    .filter((path) => existsSync(path) && !statSync(path).isDirectory())
    .flatMap((path) => Object.entries(parseEnvFile(path)));
  // Bun has read some of these files already, and what it found is not "real".
  const isReal = (name: string): boolean =>
    name in process.env &&
    !(
      process.versions.bun &&
      entries.some(([key, value]) => key === name && value === process.env[name])
    );
  const all = Object.fromEntries(entries.filter(([name]) => !isReal(name)));
  const names = Object.keys(all).filter((name) => name.startsWith("VITE_"));
  const values = expand(names, all);
  return Object.fromEntries(names.map((name) => [name, values[name]]));
}

/** Fills in $NAME, ${NAME:-default} and the like, in the variables that are wanted. */
function expand(wanted: string[], all: NodeJS.Dict<string>): NodeJS.Dict<string> {
  // The library looks only backwards, so each variable goes after those that it uses.
  const parsed: Record<string, string> = {};
  const processEnv = { ...process.env } as Record<string, string>;
  const unvisited = new Set(Object.keys(all));
  function visit(name: string): void {
    if (!unvisited.delete(name)) return;
    for (const [, used] of all[name]!.matchAll(/\$\{?(\w+)/g)) visit(used!);
    parsed[name] = all[name]!;
    delete processEnv[name];
  }
  for (const name of wanted) visit(name);
  if (!Object.values(parsed).some((value) => value.includes("$"))) return parsed;
  return library("dotenv-expand").expand({ parsed, processEnv }).parsed!;
}

function parseEnvFile(path: string): NodeJS.Dict<string> {
  const text = readFileSync(path, "utf8");
  if (text.includes("\uFFFD")) throw new UsageError(`${path} must be saved as UTF-8`);
  // Node's parser loses the variable after a byte-order mark, or after a line of spaces.
  return parseEnv(
    text.replace(/\r\n?/g, "\n").replace(/^\uFEFF|^[ \t]+$/gm, ""),
  ) as NodeJS.Dict<string>;
}
