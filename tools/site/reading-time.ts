import { diffStage } from "../course/diff.ts";
import type { Stage } from "../course/stages.ts";
import { readChapter } from "./chapters.ts";

export const PACE = { words: 200, linesOfCode: 20 };

/** A chapter shows every line that its stage adds, so the diff counts its code. */
export function minutesToRead(stage: Stage): number {
  return minutesFor(readChapter(stage), diffStage(stage));
}

export function minutesFor(markdown: string, diff: string): number {
  const prose = markdown.replace(/^(@|:::).*|\]\(.*?\)/gm, "");
  const words = prose.split(/\s+/).filter((word) => /\w/.test(word)).length;
  const lines = diff.match(/^\+(?!\+\+ ).*\S/gm)?.length ?? 0;
  return words / PACE.words + lines / PACE.linesOfCode;
}

/** To the nearest five minutes, since it is an estimate. */
export function describeMinutes(exact: number): string {
  const minutes = Math.max(5, Math.round(exact / 5) * 5);
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(" ");
}
