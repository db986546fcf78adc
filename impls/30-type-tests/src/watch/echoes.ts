import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { isSetting } from "../graph/affected.ts";
import { realPath } from "../shared/paths.ts";

/** A child process writes unseen, so there has to be a limit. */
const MOST_RERUNS = 5;

/** Tells the user's saves from the echoes of a run: the changes that it made itself. */
export class EchoFilter {
  readonly #written = new Set<string>();
  /** What was in each file whose last change came during a run. */
  readonly #fingerprints = new Map<string, string>();
  readonly #isNeeded: (path: string) => boolean;
  readonly #onHold: (paths: string[]) => void;
  #held: string[] = [];
  /** How many runs in a row were caused only by changes during the run before. */
  streak = 0;

  constructor(isNeeded: (path: string) => boolean, onHold: (paths: string[]) => void) {
    this.#isNeeded = isNeeded;
    this.#onHold = onHold;
  }

  noteWrite(path: string): void {
    this.#written.add(realPath(path));
  }

  /** The changes to act on. Past the limit, they are held until the next save. */
  select(betweenRuns: Set<string>, duringRun: Set<string>): string[] {
    for (const path of betweenRuns) this.#fingerprints.delete(path);
    const news = [...betweenRuns, ...[...duringRun].filter((path) => this.#isNews(path))];
    this.#written.clear();
    if (news.length === 0) return [];
    this.streak = betweenRuns.size > 0 ? 0 : this.streak + 1;
    this.#held = this.#held.concat(news);
    if (this.streak <= MOST_RERUNS) return this.#held.splice(0);
    this.#onHold(news);
    return [];
  }

  /** Whether a change that came during a run is a reason for another. */
  #isNews(path: string): boolean {
    const isEcho = this.#isEcho(path);
    if (isEcho && !this.#isNeeded(path)) return false;

    const before = this.#fingerprints.get(path);
    const now = fingerprint(path);
    this.#fingerprints.set(path, now);
    if (now === before) return false;

    return !isEcho || this.streak === 0;
  }

  #isEcho(path: string): boolean {
    // A package.json with no tested code beside or below it is a fixture.
    if (isSetting(path) && !this.#isNeeded(dirname(path))) return true;
    for (let each = path; each !== dirname(each); each = dirname(each))
      if (this.#written.has(each)) return true;
    return false;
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
