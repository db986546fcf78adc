import type { Output } from "../reporters/reporter.ts";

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
