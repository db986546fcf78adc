import { sidesOf } from "../expect/assertion-error.ts";
import type { ErrorInfo, Frame } from "../results.ts";
import { toError } from "../suite/errors.ts";
import { parseStack } from "./stack.ts";

const MAX_CAUSES = 5;

/** `site` says where to point when the error's own stack holds none of the user's code. */
export function toErrorInfo(thrown: unknown, site?: Error): ErrorInfo {
  try {
    const info = describe(toError(thrown), [thrown]);
    if (info.frames.length === 0) info.frames = parseStack(site?.stack ?? "");
    return info;
  } catch {
    const message = "Something was thrown, and reading it threw again";
    return { name: "Error", message, frames: [], causes: [] };
  }
}

function describe(error: Error, seen: unknown[]): ErrorInfo {
  const message = String(error.message);
  const members = error instanceof AggregateError ? [...error.errors] : [];
  const causes: ErrorInfo[] = [];
  for (const cause of [error.cause, ...members]) {
    if (cause === undefined || seen.includes(cause) || seen.length > MAX_CAUSES) continue;
    seen.push(cause);
    causes.push(describe(toError(cause), seen));
  }
  const frames = framesOf(error, message);
  const sides = "actual" in error && "expected" in error ? sidesOf(error) : undefined;
  return { name: String(error.name), message, frames, causes, sides };
}

function framesOf(error: Error, message: string): Frame[] {
  // The loader gives a syntax error a position, since its stack is all ours.
  const { file, line, column } = Object(Reflect.get(error, "position"));
  if (typeof file === "string") return [{ name: "", file, line, column }];
  return parseStack(String(error.stack), message);
}
