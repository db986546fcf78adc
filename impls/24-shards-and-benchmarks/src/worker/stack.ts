import { fileURLToPath } from "node:url";
import { toOriginal } from "../loader/source-map.ts";
import { RUNNER_FOLDER } from "../paths.ts";
import type { Frame } from "../results.ts";

// "at name (/path/file.ts:1:2)" or "at /path/file.ts:1:2". The engine's own frames have
// no absolute path, so they do not match.
const FRAME = /^\s+at (?:async )?(?:(.*?) \()?((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm;

/** The frames that belong to the user's code, innermost first. */
export function parseStack(stack: string, message = ""): Frame[] {
  // A message can quote another error's stack.
  const frames = [...stack.replace(message, "").matchAll(FRAME)];
  return frames
    .map(([, name = "", place = "", line, column]) => ({
      name: name === "<anonymous>" ? "" : name,
      file: place.startsWith("file:") ? fileURLToPath(place) : place,
      line: Number(line),
      column: Number(column),
    }))
    .filter(({ file }) => !file.startsWith(RUNNER_FOLDER))
    .flatMap(toOriginal);
}
