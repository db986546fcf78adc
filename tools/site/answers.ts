import { readLines } from "./measure.ts";

/** Throws unless each step has its `@step` lines, then `@answer`, then `@check`. */
export function checkOrder(chapter: string, markdown: string): void {
  const prose = readLines(markdown).filter(({ kind }) => kind === "prose");
  const sections = prose
    .map(({ text }) => text)
    .join("\n")
    .split(/^(?=#{1,3} )/m);
  for (const section of sections) {
    const heading = section.split("\n", 1)[0]!.replace(/^#+ /, "");
    const found = section.match(/^@(step|answer|check)\b/gm)?.join(" ") ?? "";
    if (/^### Step \d+: /.test(section)) {
      if (!/^(@step )+@answer @check$/.test(found))
        throw new Error(
          `Chapter ${chapter}: "${heading}" needs @step, @answer and @check, in that order and before the next heading. It has: ${found}`,
        );
    } else if (found) {
      throw new Error(`Chapter ${chapter}: "${heading}" is no step, but has ${found}`);
    }
  }
}

/** An expanded chapter as it is for a reader who opens no answer and no solution. */
export function withoutAnswers(expanded: string): string {
  const rest = expanded.replace(
    /^<Answer [^]*?^<\/Answer>$/gm,
    "(The answer is hidden.)",
  );
  const givesAway = (title: string): boolean => /^(Solution|The whole diff)/.test(title);
  return readLines(rest)
    .flatMap(({ text, folds }) => (folds.some(givesAway) ? [] : text))
    .join("\n");
}
