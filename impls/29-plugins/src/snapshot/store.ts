import type { Outcome, Task } from "../suite/tasks.ts";
import { timedOutCount } from "../suite/timeout.ts";

/** Which snapshots may be written. */
export type UpdateMode = "none" | "new" | "all";

export type SnapshotTarget =
  | { kind: "entry"; key: string }
  | { kind: "file"; path: string }
  | InlineTarget;

export interface InlineTarget {
  kind: "inline";
  file: string;
  line: number;
  column: number;
  /** The matcher's name, which of its arguments is the snapshot, and what that held. */
  name: string;
  index: number;
  stored: string | undefined;
}

export interface SnapshotWrite {
  target: SnapshotTarget;
  text: string;
  isNew: boolean;
}

/** What a whole file leaves to be saved. */
export interface SnapshotChanges {
  writes: SnapshotWrite[];
  failures: number;
  unused: string[];
}

/** What one test has done so far. None of it counts until the test has passed. */
interface Draft {
  writes: SnapshotWrite[];
  failures: number;
  /** Each takes back one change to the store's counts and claims. */
  undo: (() => void)[];
}

/** The snapshots of one test file. It decides what to write, and writes nothing. */
export class SnapshotStore {
  readonly mode: UpdateMode;
  readonly entries: Map<string, string>;
  writes: SnapshotWrite[] = [];
  failures = 0;
  readonly #counts = new Map<string, number>();
  readonly #drafts = new Map<Task, Draft>();
  readonly #claims = new Map<string, string>();
  readonly #unfinished = new Set<string>();
  readonly #visited = new Set<string>();
  readonly #timedOutBefore = timedOutCount;

  constructor(mode: UpdateMode, entries: Map<string, string>) {
    this.mode = mode;
    this.entries = entries;
  }

  #draftOf(task: Task): Draft {
    const draft = this.#drafts.get(task) ?? { writes: [], failures: 0, undo: [] };
    this.#drafts.set(task, draft);
    return draft;
  }

  /** "cart > adds up 2" is the second snapshot of the test "cart > adds up". */
  nextKey(task: Task, hint?: string): string {
    const name = nameOf(task, hint);
    const count = (this.#counts.get(name) ?? 0) + 1;
    this.#counts.set(name, count);
    this.#draftOf(task).undo.push(() => this.#counts.set(name, count - 1));
    return `${name} ${count}`;
  }

  mayWrite(isNew: boolean): boolean {
    return this.mode === "all" || (this.mode === "new" && isNew);
  }

  /** Whether the assertion passes: it matches, or the text is going to be written. */
  accept(task: Task, write: SnapshotWrite, isMatch: boolean): boolean {
    const { target, isNew } = write;
    const draft = this.#draftOf(task);
    if (target.kind === "entry") this.#visited.add(target.key);
    if (!this.mayWrite(isNew)) {
      if (!isMatch) draft.failures++;
      return isMatch;
    }

    this.#claim(draft, write);
    if (isMatch) return true;
    if (this.#isAmbiguous(task, write)) {
      draft.failures++;
      return false;
    }
    draft.writes.push(write);
    return true;
  }

  /** A call in a loop has one place for many values. Writing would only move the failure. */
  #claim(draft: Draft, { target, text }: SnapshotWrite): void {
    const place = JSON.stringify(target);
    if ((this.#claims.get(place) ?? text) !== text) {
      draft.failures++;
      this.writes = this.writes.filter((each) => JSON.stringify(each.target) !== place);
      throw new Error("One snapshot was given two different values. Is it in a loop?");
    }
    if (!this.#claims.has(place)) draft.undo.push(() => this.#claims.delete(place));
    this.#claims.set(place, text);
  }

  /**
   * After a namesake that did not finish, the numbers may point at its snapshots. And
   * after a timeout, this may be the voice of the test that timed out.
   */
  #isAmbiguous(task: Task, { target, isNew }: SnapshotWrite): boolean {
    const hasNamesake =
      target.kind === "entry" && !isNew && this.#unfinished.has(nameOf(task));
    return hasNamesake || timedOutCount > this.#timedOutBefore;
  }

  /** Without this, a retry would ask for the next number, find nothing, and write it. */
  rewind(task: Task): void {
    for (const undo of this.#draftOf(task).undo.toReversed()) undo();
    this.#drafts.delete(task);
  }

  endTask(task: Task, { status }: Outcome): void {
    const draft = this.#drafts.get(task);
    this.#drafts.delete(task);
    this.failures += draft?.failures ?? 0;
    // A test.fails test passes by stopping short.
    if (status !== "passed" || task.options.fails) this.#unfinished.add(nameOf(task));
    else for (const write of draft?.writes ?? []) this.writes.push(write);
  }

  /** Call this only when every test of the file has ended. */
  changes(): SnapshotChanges {
    return { writes: this.writes, failures: this.failures, unused: this.#unusedKeys() };
  }

  /** The keys that no test asked for, although each that could have ran to its end. */
  #unusedKeys(): string[] {
    return [...this.entries.keys()].filter((key) => {
      const parts = key.replace(/ \d+$/, "").split(" > ");
      const owners = parts.map((_, index) => parts.slice(0, index + 1).join(" > "));
      return (
        !this.#visited.has(key) && !owners.some((name) => this.#unfinished.has(name))
      );
    });
  }
}

function nameOf({ path }: Task, hint = ""): string {
  return [...path, hint].filter(Boolean).join(" > ");
}
