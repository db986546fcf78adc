import { inspect } from "node-inspect-extracted";

/** An error that nobody caught, with only those frames that are in the reader's files. */
export function describeCrash(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `${inspect(thrown)} was thrown`;
  const { file, line, column } = Object(Reflect.get(thrown, "position"));
  const frames = file
    ? [`    at ${file}:${line}:${column}`]
    : String(thrown.stack)
        .split("\n")
        .filter((frame) => /(at |\(|@)\/[^/].*:\d+:\d+\)?$/.test(frame));
  return [`\x1b[31m${thrown.name}\x1b[39m: ${thrown.message}`, ...frames].join("\n");
}
