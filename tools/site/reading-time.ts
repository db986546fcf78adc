import { diffStage } from "../course/diff.ts";
import { parseSteps } from "../course/lessons.ts";
import type { Stage } from "../course/stages.ts";
import { countWords, measure } from "./measure.ts";

export const PACE = { words: 200, linesOfCode: 20 };

/** A chapter with steps folds its supplied code away, and only the rest is counted. */
export function minutesToRead(
  stage: Stage,
  chapter: string,
  expand: () => string,
): number {
  if (parseSteps(stage.number, chapter).length === 0)
    return minutesFor(chapter, diffStage(stage));
  const { words, linesOfCode } = measure(expand());
  return words / PACE.words + linesOfCode / PACE.linesOfCode;
}

/** A chapter without steps shows every line that its stage adds, so the diff counts its code. */
export function minutesFor(markdown: string, diff: string): number {
  const lines = diff.match(/^\+(?!\+\+ ).*\S/gm)?.length ?? 0;
  return countWords(markdown) / PACE.words + lines / PACE.linesOfCode;
}

/** To the nearest five minutes, since it is an estimate. */
export function describeMinutes(exact: number): string {
  const minutes = Math.max(5, Math.round(exact / 5) * 5);
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(" ");
}
