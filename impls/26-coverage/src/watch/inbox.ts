import type { Change } from "./graph.ts";

export interface Key {
  key: string;
  /** What was typed after a key that asks a question. */
  answer?: string;
}

/** A burst of saves is over when there has been none for this many milliseconds. */
const QUIET = 25;

/** Keeps what happens while a run is under way, so that runs never overlap. */
export class Inbox {
  #isRunning = false;
  readonly #changes = new Map<string, Change>();
  readonly #keys: Key[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wake = (): void => {};

  addChange(path: string): void {
    const isDuringRun = this.#isRunning && this.#changes.get(path)?.isDuringRun !== false;
    this.#changes.set(path, { path, isDuringRun });
    this.#awaitQuiet();
  }

  addKey(key: Key): void {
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

  /** Notes what changes during `run` as such, up to the news of its last writes. */
  async during(run: () => Promise<void>): Promise<void> {
    this.#isRunning = true;
    try {
      await run();
      await new Promise((resolve) => setTimeout(resolve, QUIET));
    } finally {
      this.#isRunning = false;
    }
  }

  async next(): Promise<Key | Change[]> {
    while (this.#keys.length === 0 && (this.#changes.size === 0 || this.#timer))
      await new Promise<void>((resolve) => (this.#wake = resolve));
    if (this.#keys.length > 0) return this.#keys.shift()!;
    const changes = [...this.#changes.values()];
    this.#changes.clear();
    return changes;
  }
}
