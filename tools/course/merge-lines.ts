import { diffArrays } from "diff";

/** The lines `start` to `end` of the base, and what stands in their place. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

/** Both sets of changes to `base`, or nothing if they meet. It needs no git. */
export function mergeLines(
  base: string,
  ours: string,
  theirs: string,
): string | undefined {
  const lines = base.split("\n");
  const first = hunksOf(lines, ours);
  const second = hunksOf(lines, theirs).filter(
    (hunk) => !first.some((other) => JSON.stringify(other) === JSON.stringify(hunk)),
  );
  if (first.some((a) => second.some((b) => meet(a, b)))) return undefined;
  for (const hunk of [...first, ...second].sort((a, b) => b.start - a.start))
    lines.splice(hunk.start, hunk.end - hunk.start, ...hunk.lines);
  return lines.join("\n");
}

/** Lines that are added at the edge of another change have no certain place. */
function meet(a: Hunk, b: Hunk): boolean {
  const isInsertion = a.start === a.end || b.start === b.end;
  return isInsertion
    ? a.start <= b.end && b.start <= a.end
    : a.start < b.end && b.start < a.end;
}

function hunksOf(base: string[], text: string): Hunk[] {
  const hunks: Hunk[] = [];
  let line = 0;
  for (const { added, removed, value } of diffArrays(base, text.split("\n"))) {
    if ((added || removed) && hunks.at(-1)?.end !== line)
      hunks.push({ start: line, end: line, lines: [] });
    if (added) hunks.at(-1)!.lines.push(...value);
    else line += value.length;
    if (removed) hunks.at(-1)!.end = line;
  }
  return hunks;
}
