import process from "node:process";
import { isPackageFile } from "../loader/resolve.ts";
import { toOriginal } from "../loader/source-map.ts";
import { withoutSpies } from "../mock/patch.ts";
import type { Frame } from "../shared/results.ts";

/** The file, line and column at the end of a line of a stack, with what is around them. */
const PLACE = /^(\s+at (?:async )?(?:.*? \()?)((?:\/|\w:[\\/]|\\\\).*):(\d+):(\d+)(\)?)$/;

/** The places that we have written into stacks. They must not go through the maps again. */
const written = new Set<string>();
const spell = ({ file, line, column }: Frame): string => `${file}:${line}:${column}`;

/** For a frame that was read from a stack, which may or may not have been ours. */
export function toOriginalOnce(frame: Frame): Frame[] {
  return written.has(spell(frame)) ? [frame] : toOriginal(frame);
}

/** One line of a stack, with its place in the source. Gives nothing for code that we added. */
function mapLine(text: string): string[] {
  const [, before, file, line, column, after] = PLACE.exec(text) ?? [];
  if (!file || isPackageFile(file)) return [text];
  const frame = { name: "", file, line: Number(line), column: Number(column) };
  return toOriginal(frame).map((original) => {
    written.add(spell(original));
    return before + spell(original) + after;
  });
}

/** The last `frameCount` lines are frames. Those before them are the message. */
function mapStack(stack: string, frameCount: number): string {
  const lines = stack.split("\n");
  const frames = lines.splice(Math.max(lines.length - frameCount, 1));
  return [...lines, ...frames.flatMap(mapLine)].join("\n");
}

type Formatter = typeof prepareStackTrace;
const { Error } = globalThis;
const formatAsUsual = Error.prepareStackTrace as Formatter | undefined;

/** The engine calls this when a stack is first read, so an error that is not read costs nothing. */
function prepareStackTrace(error: Error, sites: NodeJS.CallSite[]): string {
  // Error.captureStackTrace takes any object, but Bun's formatter does not.
  const isRefused = process.versions.bun && !Reflect.get(Error, "isError")(error);
  const stack = formatAsUsual!(isRefused ? new Error() : error, sites);
  try {
    return withoutSpies(() => mapStack(stack, sites.length));
  } catch {
    // A test may have broken a built-in, or used up the call stack.
    return stack;
  }
}

export function mapStacks(): void {
  // A script that was loaded before us may have removed the usual one.
  if (formatAsUsual) Error.prepareStackTrace = prepareStackTrace;
}
