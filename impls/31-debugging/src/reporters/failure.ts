import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { truncate } from "../shared/format.ts";
import { relativeName } from "../shared/paths.ts";
import type { ErrorInfo, Frame } from "../shared/results.ts";
import { renderDiff } from "./diff.ts";
import { createPaint, type Paint } from "./output.ts";

const MAX_FRAMES = 10;
const WIDTH = 120;

export function headlineOf({ name, message }: ErrorInfo): string {
  return stripVTControlCharacters(truncate(`${name}: ${message}`, 4000));
}

/** The frame to point at: the innermost that is not in a dependency. */
export function ownFrameOf({ frames }: ErrorInfo): Frame | undefined {
  return frames.find(({ file }) => !file.includes("node_modules"));
}

export function renderError(
  error: ErrorInfo,
  root: string,
  paint = createPaint(false),
): string {
  const stack = error.frames.slice(0, MAX_FRAMES).map(({ name, file, line, column }) => {
    const place = `${relativeName(root, file)}:${line}:${column}`;
    return paint("cyan", `at ${name ? `${name} (${place})` : place}`);
  });
  const frame = ownFrameOf(error);
  const blocks = [
    [paint("red", headlineOf(error))],
    error.sides ? renderDiff(error.sides, paint) : [],
    [...(frame ? renderCodeFrame(frame, paint) : []), ...stack],
    ...error.causes.map((cause) => [`Caused by ${renderError(cause, root, paint)}`]),
  ];
  return blocks
    .flatMap((lines) => (lines.length > 0 ? lines.join("\n") : []))
    .join("\n\n");
}

function renderCodeFrame({ file, line, column }: Frame, paint: Paint): string[] {
  const first = Math.max(line - 2, 1);
  // On a very long line, slide the window along to the column.
  const left = column > WIDTH ? column - WIDTH / 2 : 0;
  const gutter = (mark: string, label = ""): string =>
    paint("red", mark) + paint("dim", ` ${label.padStart(String(line + 2).length)} │ `);

  return readLines(file)
    .slice(first - 1, line + 2)
    .flatMap((whole, index) => {
      const code = truncate(whole.slice(left).replaceAll("\t", " "), WIDTH);
      if (first + index !== line) return gutter(" ", String(first + index)) + code;
      const caret = paint("red", "^".padStart(column - left));
      return [gutter(">", String(line)) + code, gutter(" ") + caret];
    });
}

function readLines(file: string): string[] {
  try {
    return readFileSync(file, "utf8")
      .replace(/^\uFEFF/, "")
      .trimEnd()
      .split(/\r?\n/);
  } catch {
    return [];
  }
}
