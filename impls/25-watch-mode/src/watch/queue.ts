import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import type { FileChange } from "../graph/graph.ts";

export interface KeyPress {
  key: string;
  /** What was typed after a key that asks a question. */
  answer?: string;
}

/** A burst of saves is over when there has been none for this many milliseconds. */
const QUIET = 25;

/** Keeps what happens while a run is under way, so that runs never overlap. */
export class WatchQueue {
  #isRunning = false;
  readonly #changes = new Map<string, FileChange>();
  /** What was in each file whose last change came during a run. */
  readonly #written = new Map<string, string>();
  readonly #keys: KeyPress[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wake = (): void => {};

  addChange(path: string): void {
    const isDuringRun = this.#isRunning && this.#changes.get(path)?.isDuringRun !== false;
    this.#changes.set(path, { path, isDuringRun });
    this.#awaitQuiet();
  }

  addKey(key: KeyPress): void {
    this.#keys.push(key);
    this.#wake();
  }

  #awaitQuiet(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#wake();
    }, QUIET);
  }

  /** From now on the user's code is running, and may be what changes a file. */
  beginRun(): void {
    this.#isRunning = true;
  }

  /** Waits for the news of the run's last writes, and drops those that are its own. */
  async endRun(isOwn?: (path: string) => boolean): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, QUIET));
    this.#isRunning = false;
    for (const { path, isDuringRun } of this.#changes.values())
      if (isDuringRun && isOwn?.(path)) this.#changes.delete(path);
  }

  async next(): Promise<KeyPress | FileChange[]> {
    while (this.#keys.length === 0 && (this.#changes.size === 0 || this.#timer))
      await new Promise<void>((resolve) => (this.#wake = resolve));
    if (this.#keys.length > 0) return this.#keys.shift()!;
    const changes = [...this.#changes.values()].filter((each) => this.#isNews(each));
    this.#changes.clear();
    return changes.length > 0 ? changes : this.next();
  }

  /** A run that leaves a file as the last run left it has not changed it. */
  #isNews({ path, isDuringRun }: FileChange): boolean {
    const before = this.#written.get(path);
    if (isDuringRun) this.#written.set(path, fingerprint(path));
    else this.#written.delete(path);
    return !isDuringRun || this.#written.get(path) !== before;
  }
}

function fingerprint(path: string): string {
  try {
    if (!statSync(path).isFile()) return "not a file";
    return createHash("sha1").update(readFileSync(path)).digest("hex");
  } catch {
    return "gone";
  }
}
