import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Gives the text that `make` gave for the same inputs, from a file in `folder`, or else
 * calls it. If `make` throws, nothing is kept.
 */
export function remember(folder: string, inputs: unknown, make: () => string): string {
  const key = digest(JSON.stringify(inputs));
  const path = join(folder, key);
  // A seal finds an entry that is cut short or edited, so a write need not be atomic.
  const sealed = (text: string): string => `${digest(key + text)}\n${text}`;

  const entry = unlessItFails(() => readFileSync(path, "utf8")) ?? "";
  const kept = entry.slice(entry.indexOf("\n") + 1);
  if (entry === sealed(kept)) return kept;

  const text = make();
  unlessItFails(() => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, sealed(text));
  });
  return text;
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** A cache that cannot be read or written costs only time. */
function unlessItFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
