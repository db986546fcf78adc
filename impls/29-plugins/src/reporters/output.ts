import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Writable } from "node:stream";
import { UsageError } from "../shared/errors.ts";
import type { Output } from "../shared/reporter.ts";

const ERASE_LINE = "\r\x1b[K";
const CLOSED = /^(EPIPE|EOF|ECONNRESET|ERR_STREAM_DESTROYED)$/;
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

export function createPaint(hasColour: boolean): Paint {
  return (colour, text) => (hasColour ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}

export interface Streams {
  stdout: Output;
  stderr: Output;
  /** Resolves to the error of a write that failed. */
  flush(): Promise<Error | undefined>;
}

export function openStreams(
  out: Writable = process.stdout,
  error: Writable = process.stderr,
): Streams {
  let isStatusShown = false;
  const lastWrites = new Map<Writable, Promise<unknown>>();
  let lost: Error | undefined;

  function note(failure?: NodeJS.ErrnoException | null): void {
    // In `runlet | head` the reader leaves early. The run goes on, to its true verdict.
    if (failure && !CLOSED.test(failure.code ?? "")) lost ??= failure;
  }

  function open(stream: Writable & { isTTY?: boolean; columns?: number }): Output {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isLive = Boolean(stream.isTTY) && TERM !== "dumb";
    // Bound now, before a test can redirect or replace it.
    const realWrite = stream.write.bind(stream);
    const write = (text: string): unknown =>
      lastWrites.set(
        stream,
        new Promise<any>((done) => realWrite(text, done)).then(note),
      );

    function showStatus(text: string): void {
      isStatusShown = text !== "";
      write(ERASE_LINE + text.slice(0, (stream.columns || 80) - 1));
    }

    return {
      hasColour: !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isLive),
      showStatus: isLive ? showStatus : undefined,
      write(text) {
        if (isStatusShown) stdout.showStatus?.("");
        write(text);
      },
    };
  }

  const [stdout, stderr] = [open(out), open(error)];
  // Exiting would cut these two short. Any other is the caller's, and may never be read.
  async function flush(): Promise<Error | undefined> {
    await Promise.all([lastWrites.get(process.stdout), lastWrites.get(process.stderr)]);
    return lost;
  }
  return { stdout, stderr, flush };
}

/** Empties the file at once, so that a crash cannot leave an old green report behind. */
export function openFile(path: string): Output {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "");
    return { hasColour: false, write: (text) => appendFileSync(path, text) };
  } catch (error) {
    throw new UsageError(`Cannot write the report ${path}: ${(error as Error).message}`);
  }
}
