export const LIMITS = { linesInBlock: 30, wordsToLine: 6 };

/** What a reader sees of an expanded page without opening a fold. */
export interface Measure {
  words: number;
  /** Empty lines and a terminal's output are not code. */
  linesOfCode: number;
  blocks: { title: string; lines: string[]; isOutput: boolean }[];
}

export interface Line {
  text: string;
  kind: "prose" | "fence" | "code";
  /** The titles of the folds around it. A fold's own markers are inside it. */
  folds: string[];
}

export function readLines(markdown: string): Line[] {
  /** The open containers. One that is no fold has no title. */
  const open: (string | undefined)[] = [];
  let fence: string | undefined;
  return markdown.split("\n").map((text) => {
    const marks = /^\s*(`{3,})[^`]*$/.exec(text)?.[1];
    const isFence = fence ? text.trim() === marks && marks >= fence : Boolean(marks);
    if (isFence) fence = fence ? undefined : marks;
    const kind = isFence ? "fence" : fence ? "code" : "prose";
    const container = kind === "prose" && /^:{3,} *(\S*) *(.*)/.exec(text);
    const [, type, title] = container || [];
    if (type) open.push(type === "details" ? title : undefined);
    const folds = open.filter((each) => each !== undefined);
    if (type === "") open.pop();
    return { text, kind, folds };
  });
}

export function measure(expanded: string): Measure {
  const blocks: Measure["blocks"] = [];
  const prose: string[] = [];
  let [title, isInBlock] = ["", false];
  for (const { text, kind, folds } of readLines(expanded)) {
    const isSummary = kind === "prose" && /^:+ *details/.test(text);
    if (isSummary && folds.length === 1) prose.push(folds[0]!);
    if (folds.length > 0) continue;
    if (kind === "code") {
      blocks.at(-1)!.lines.push(text);
    } else if (kind === "fence") {
      isInBlock = !isInBlock;
      if (isInBlock) blocks.push({ title, lines: [], isOutput: text.endsWith("`ansi") });
      title = "";
    } else {
      title = /class="snippet-title">(.*?)</.exec(text)?.[1] ?? title;
      if (!/^\s*</.test(text)) prose.push(text);
    }
  }
  const code = blocks.flatMap(({ lines, isOutput }) => (isOutput ? [] : lines));
  return {
    words: countWords(prose.join("\n")),
    linesOfCode: code.filter((line) => /[^-+⋮\s]/.test(line)).length,
    blocks,
  };
}

function countWords(markdown: string): number {
  const prose = markdown.replace(/^(@|:::).*|\]\(.*?\)/gm, "");
  return prose.split(/\s+/).filter((word) => /\w/.test(word)).length;
}

/** What makes a chapter too dense to read. */
export function findFaults({ words, linesOfCode, blocks }: Measure): string[] {
  const faults = blocks
    .filter(({ lines }) => lines.length > LIMITS.linesInBlock)
    .map(
      ({ title, lines }) =>
        `has a block of ${lines.length} lines outside the folds, where ${LIMITS.linesInBlock} is the most: ${title || "untitled"}, which starts "${lines[0]!.trim()}"`,
    );
  const needed = linesOfCode * LIMITS.wordsToLine;
  if (words < needed)
    faults.push(
      `has ${words} words of prose to ${linesOfCode} lines of code outside the folds, and at ${LIMITS.wordsToLine} to a line it needs ${needed}`,
    );
  return faults;
}
