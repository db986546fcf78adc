import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { UsageError } from "../../shared/errors.ts";

/** As in Vite, only names that start with VITE_, and the real environment wins. */
export function readEnvFiles(root: string): Record<string, unknown> {
  const paths = ["", ".local", ".test", ".test.local"].map((end) =>
    join(root, `.env${end}`),
  );
  const entries = paths
    .filter((path) => existsSync(path))
    .flatMap((path) => Object.entries(parseEnvFile(path)));
  // Bun has read some of these files already, and what it found is not "real".
  const isReal = (name: string): boolean =>
    name in process.env &&
    !(
      process.versions.bun &&
      entries.some(([key, value]) => key === name && value === process.env[name])
    );
  const all = Object.fromEntries(entries.filter(([name]) => !isReal(name)));
  const expand = (text = ""): string =>
    text.replace(/\$\{(\w+)\}/g, (_, name) => all[name] ?? process.env[name] ?? "");
  const names = Object.keys(all).filter((name) => name.startsWith("VITE_"));
  return Object.fromEntries(names.map((name) => [name, expand(all[name])]));
}

function parseEnvFile(path: string): NodeJS.Dict<string> {
  const text = readFileSync(path, "utf8");
  if (text.includes("\uFFFD")) throw new UsageError(`${path} must be saved as UTF-8`);
  // Node's parser loses the variable after a byte-order mark, or after a line of spaces.
  return parseEnv(
    text.replace(/\r\n?/g, "\n").replace(/^\uFEFF|^[ \t]+$/gm, ""),
  ) as NodeJS.Dict<string>;
}
