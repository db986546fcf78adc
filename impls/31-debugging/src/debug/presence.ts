import process from "node:process";
import { now } from "../shared/clock.ts";

/** What an inspector writes to the stderr of its process, and what we add to that. */
const NOTICE =
  /^(Debugger (listening|attached|ending)|For help, see: http|Waiting for (a|the) debugger).*\r?\n/gm;
/** Bun does not say when a debugger comes or goes, so there an open inspector counts. */
const ARRIVAL = process.versions.bun
  ? /^Debugger (attached|listening)/
  : /^Debugger attached/;

/** In a terminal, the line of progress is erased first. */
function show(notice: string): void {
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${notice}` : notice);
}

/** What the host knows of one worker's debugger. A paused worker can tell it nothing. */
export class DebuggerPresence {
  #isAttached = false;
  #leftAt = -Infinity;

  /** Takes the inspector's notices out of a piece of stderr, and gives what is left. */
  hear(text: string): string {
    return text.replace(NOTICE, (notice) => {
      show(notice);
      if (ARRIVAL.test(notice)) this.#isAttached = true;
      if (notice.startsWith("Debugger ending")) {
        this.#isAttached = false;
        this.#leftAt = now();
      }
      return "";
    });
  }

  /** How many milliseconds it has been away: 0 if attached, and Infinity if it never was. */
  timeAway(): number {
    return this.#isAttached ? 0 : now() - this.#leftAt;
  }
}
