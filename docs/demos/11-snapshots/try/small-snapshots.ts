import { existsSync, readFileSync, writeFileSync } from "node:fs";

/** One run of a test file, in which each test gives one value. */
export function run(path: string, values: Record<string, unknown>): void {
  const stored = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  const next: Record<string, string> = {};
  for (const [name, value] of Object.entries(values)) {
    const text = JSON.stringify(value);
    next[name] = stored[name] ?? text;
    if (!(name in stored)) console.log(`${name}: wrote ${text}`);
    else if (stored[name] === text) console.log(`${name}: passed`);
    else console.log(`${name}: FAILED, ${text} is not ${stored[name]}`);
  }
  // Saving only what was asked for gets rid of the snapshots of deleted tests.
  writeFileSync(path, JSON.stringify(next));
}
