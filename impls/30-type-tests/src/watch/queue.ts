import type { EchoFilter } from "./echoes.ts";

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
  readonly #betweenRuns = new Set<string>();
  readonly #duringRun = new Set<string>();
  readonly #keys: KeyPress[] = [];
  readonly #echoes: EchoFilter;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wake = (): void => {};

  constructor(echoes: EchoFilter) {
    this.#echoes = echoes;
  }

  /** Called by the watcher, at any time. */
  addChange(path: string): void {
    const changes = this.#isRunning ? this.#duringRun : this.#betweenRuns;
    changes.add(path);
    this.#awaitQuiet(QUIET);
  }

  /** Holds the changes back until there has been a silence of this length. */
  #awaitQuiet(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#wake();
    }, milliseconds);
  }

  /** Waits for something to do: a key, or the paths that have changed. */
  async next(): Promise<KeyPress | string[]> {
    for (;;) {
      const key = this.#keys.shift();
      if (key) return key;
      const changes = this.#timer ? [] : this.#takeChanges();
      if (changes.length > 0) return changes;
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  #takeChanges(): string[] {
    const changes = this.#echoes.select(this.#betweenRuns, this.#duringRun);
    this.#betweenRuns.clear();
    this.#duringRun.clear();
    return changes;
  }

  addKey(key: KeyPress): void {
    this.#keys.push(key);
    this.#echoes.streak = 0;
    this.#wake();
  }

  /** From now on the user's code is running, and may be what changes a file. */
  beginRun(): void {
    this.#isRunning = true;
  }

  /** Waits for the news of the run's last writes. */
  async endRun(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, QUIET));
    this.#isRunning = false;
    // Someone who is still typing will save in this pause, which ends the streak.
    if (this.#echoes.streak >= 3) this.#awaitQuiet(1000);
  }
}
