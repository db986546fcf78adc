// Quotes the code of a check.

import { readFileSync } from "node:fs";

export interface Place {
  file: string;
  line: number;
}

const LONGEST_EXCERPT = 30;

/** The outermost frame of the stack that is in a file of checks. */
export function placeInChecks(error: unknown): Place | undefined {
  const frames = String(Object(error).stack).matchAll(
    /(?:\(|at )((?:\/|\w:\\).*\.test\.ts):(\d+)/g,
  );
  const [, file, line] = [...frames].at(-1) ?? [];
  if (!file?.includes("checks") && !file?.includes("exercises")) return undefined;
  return { file, line: Number(line) };
}

/** The lines of the statement that starts here. */
function linesAt({ file, line }: Place): string[] {
  const lines = readFileSync(file, "utf8")
    .split("\n")
    .slice(line - 1);
  const margin = /^ */.exec(lines[0]!)![0];
  const end = lines.findIndex(
    (text) => text.endsWith(";") && text[margin.length] !== " ",
  );
  return lines.slice(0, Math.max(end, 0) + 1).map((text) => text.slice(margin.length));
}

export function statementAt(place: Place | undefined): string | undefined {
  return place && shorten(linesAt(place));
}

/** The check that is declared here, or its lines before the one that failed. */
export function excerptOfCheck(declared?: Place, failed?: Place): string | undefined {
  if (!declared) return undefined;
  const lines = linesAt(declared);
  const before = failed?.file === declared.file ? failed.line - declared.line : 0;
  if (before <= 0 || before >= lines.length) return shorten(lines);
  const lead = lines.slice(1, before).map((text) => text.replace(/^ {2}/, ""));
  return lead.slice(-LONGEST_EXCERPT).join("\n") || undefined;
}

function shorten(lines: string[]): string {
  const rest = lines.length > LONGEST_EXCERPT ? ["…"] : [];
  return [...lines.slice(0, LONGEST_EXCERPT), ...rest].join("\n");
}
