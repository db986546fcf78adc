import { existsSync, readFileSync } from "node:fs";
import type { SourceMapInput } from "@jridgewell/trace-mapping";

export const GLOB_CALL = /\bimport\.meta\.glob\s*[(<]/;

/** A module as the plugins have left it: JavaScript, with its imports as they were written. */
export interface PluginOutput {
  code: string;
  /** From that code back to the original file, if the plugins gave a map. */
  map?: SourceMapInput;
  /** The other files that the plugins have read to make it. */
  watchFiles?: string[];
}

/** The project's plugins, as a worker's loader sees them. Undefined means "not ours". */
export interface PluginLink {
  resolve(specifier: string, importer: string): string | undefined;
  load(id: string): PluginOutput | undefined;
}

/** Keeps what was made from each module, for as long as its file stays the same. */
export class OutputMemory<T> {
  readonly #entries = new Map<string, { text: string | undefined; output: T }>();

  recall(key: string, path: string, make: () => T): T {
    const text = existsSync(path) ? readFileSync(path, "latin1") : undefined;
    const entry = this.#entries.get(key);
    if (entry && entry.text === text) return entry.output;
    const output = make();
    this.#entries.set(key, { text, output });
    return output;
  }

  clear(): void {
    this.#entries.clear();
  }
}
