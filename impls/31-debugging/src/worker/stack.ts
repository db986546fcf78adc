import { fileURLToPath } from "node:url";
import { toOriginalOnce } from "../debug/stack.ts";
import { RUNNER_FOLDER } from "../shared/paths.ts";
import type { Frame } from "../shared/results.ts";

// "at name (/path/file.ts:1:2)" or "at /path/file.ts:1:2". The engine's own frames have
// no absolute path, so they do not match. On Windows one starts with C:\ or \\server.
const FRAME =
  /^\s+at (?:async )?(?:(.*?) \()?((?:file:|\/|\w:[\\/]|\\\\).*):(\d+):(\d+)\)?$/gm;

/** The frames that belong to the user's code, innermost first. */
export function parseStack(stack: string, message = ""): Frame[] {
  // A message can quote another error's stack.
  const frames = [...stack.replace(message, "").matchAll(FRAME)];
  return frames
    .map(([, name = "", place = "", line, column]) => ({
      name: name === "<anonymous>" ? "" : name,
      file: place.startsWith("file:") ? toPath(place) : place,
      line: Number(line),
      column: Number(column),
    }))
    .filter(({ file }) => !file.startsWith(RUNNER_FOLDER))
    .flatMap(toOriginalOnce);
}

/** A stack may come from another machine, whose URL is no path here. */
function toPath(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}
