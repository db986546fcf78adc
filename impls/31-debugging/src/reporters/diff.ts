import { createRequire } from "node:module";
import type { Sides } from "../shared/results.ts";
import type { Paint } from "./output.ts";

const MAX_LINES = 60;
const CONTEXT = 3;

export function renderDiff({ expected, actual }: Sides, paint: Paint): string[] {
  if (expected === actual) return [];
  const lines = diffLines(toLines(expected), toLines(actual));
  const shown = lines.slice(0, MAX_LINES).map((line) => {
    const colour = line[0] === "-" ? "green" : line[0] === "+" ? "red" : "dim";
    return paint(colour, `${line[0]} ${line.slice(1)}`);
  });
  if (lines.length > MAX_LINES) shown.push(paint("dim", "  … the rest is cut"));
  return [`${paint("green", "- Expected")}  ${paint("red", "+ Received")}`, "", ...shown];
}

/** Long lines are folded, and what would be invisible is spelled out. */
function toLines(text: string): string[] {
  return text
    .replace(/[^\P{Cc}\n]/gu, (control) => JSON.stringify(control).slice(1, -1))
    .split("\n")
    .flatMap((line) => line.match(/.{1,100}/gsu) ?? [""])
    .map((line) => line.replace(/ +$/, (spaces) => "·".repeat(spaces.length)));
}

function diffLines(before: string[], after: string[]): string[] {
  // Loaded here, so that a run with no failure never pays for it.
  const { structuredPatch }: typeof import("diff") = createRequire(import.meta.url)(
    "diff",
  );
  const [old, fresh] = [`${before.join("\n")}\n`, `${after.join("\n")}\n`];
  const patch = structuredPatch("", "", old, fresh, "", "", {
    context: CONTEXT,
    maxEditLength: 500,
  });
  if (patch)
    return patch.hunks.flatMap(({ lines }, index) =>
      index > 0 ? [" …", ...lines] : lines,
    );

  // Too different to align in good time: show both from where they part.
  const first = [...before, undefined].findIndex((line, index) => line !== after[index]);
  const excerpt = (lines: string[], sign: string): string[] =>
    lines.slice(first, first + MAX_LINES / 2).map((line) => sign + line);
  return [" …", ...excerpt(before, "-"), ...excerpt(after, "+")];
}
