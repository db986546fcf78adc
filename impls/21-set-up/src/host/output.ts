import { mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Output } from "../reporters/reporter.ts";
import { UsageError } from "./usage-error.ts";

const ERASE_LINE = "\r\x1b[K";
let isStatusShown = false;

function openStream(stream: NodeJS.WriteStream): Output & { flush(): Promise<unknown> } {
  // Bound now, before the worker redirects the stream.
  const [write, end] = [stream.write.bind(stream), stream.end.bind(stream)];
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isLive = Boolean(stream.isTTY) && TERM !== "dumb";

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
    flush: () => new Promise<void>((resolve) => end(resolve)),
  };
}

export const stdout = openStream(process.stdout);
export const stderr = openStream(process.stderr);

/** Empties the file at once, so that a crash cannot leave an old green report behind. */
export function openFile(path: string): Output {
  try {
    mkdirSync(dirname(path), { recursive: true });
    const descriptor = openSync(path, "w");
    return { hasColour: false, write: (text) => writeFileSync(descriptor, text) };
  } catch (error) {
    throw new UsageError(`Cannot write the report ${path}: ${(error as Error).message}`);
  }
}
