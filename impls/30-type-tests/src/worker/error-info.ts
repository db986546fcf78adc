import { sidesOf } from "../expect/assertion-error.ts";
import { toError } from "../shared/errors.ts";
import type { ErrorInfo, Frame } from "../shared/results.ts";

export type ParseStack = (stack: string, message?: string) => Frame[];

const MAX_CAUSES = 5;

/** `site` says where to point when the error's own stack holds none of the user's code. */
export function toErrorInfo(thrown: unknown, parse: ParseStack, site?: Error): ErrorInfo {
  try {
    const info = describe(toError(thrown), [thrown], parse);
    if (info.frames.length === 0) info.frames = parse(site?.stack ?? "");
    return info;
  } catch {
    const message = "Something was thrown, and reading it threw again";
    return { name: "Error", message, frames: [], causes: [] };
  }
}

function describe(error: Error, seen: unknown[], parse: ParseStack): ErrorInfo {
  const message = String(error.message);
  const members = error instanceof AggregateError ? [...error.errors] : [];
  const causes: ErrorInfo[] = [];
  for (const cause of [error.cause, ...members]) {
    if (cause === undefined || seen.includes(cause) || seen.length > MAX_CAUSES) continue;
    seen.push(cause);
    causes.push(describe(toError(cause), seen, parse));
  }
  const frames = framesOf(error, message, parse);
  const sides = "actual" in error && "expected" in error ? sidesOf(error) : undefined;
  return { name: String(error.name), message, frames, causes, sides };
}

function framesOf(error: Error, message: string, parse: ParseStack): Frame[] {
  // The loader gives a syntax error a position, since its stack is all ours.
  const { file, line, column } = Object(Reflect.get(error, "position"));
  if (typeof file === "string") return [{ name: "", file, line, column }];
  return parse(String(error.stack), message);
}
