import { measure } from "./measure.ts";

export const PACE = { words: 200, linesOfCode: 20 };

/** Counts an expanded chapter, less its folds. */
export function minutesToRead(expanded: string): number {
  const { words, linesOfCode } = measure(expanded);
  return words / PACE.words + linesOfCode / PACE.linesOfCode;
}

/** To the nearest five minutes, since it is an estimate. */
export function describeMinutes(exact: number): string {
  const minutes = Math.max(5, Math.round(exact / 5) * 5);
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(" ");
}
