import { diffArrays, parsePatch } from "diff";

/** A line of a file as an edit shows it. */
export interface Row {
  sign: " " | "+" | "-";
  text: string;
  /** Its line in the new text, from 0. A removed row has the line that follows it. */
  line: number;
}

/** The line of a diff block that stands for the lines left out. */
export const GAP = " ⋮";

const CONTEXT = 2;

/** Every line of both texts, in order. */
export function compareLines(before: string, after: string): Row[] {
  let line = 0;
  return diffArrays(before.split("\n"), after.split("\n")).flatMap(
    ({ added, removed, value }) =>
      value.map((text): Row => {
        if (removed) return { sign: "-", text, line };
        return { sign: added ? "+" : " ", text, line: line++ };
      }),
  );
}

/** The allowed rows that changed, with some around them, in runs of neighbours. */
export function findHunks(rows: Row[], isAllowed: (row: Row) => boolean): Row[][] {
  const isChange = (row: Row): boolean => row.sign !== " " && row.text !== "";
  return runsOf(rows, isAllowed).flatMap((run) =>
    runsOf(run, (_, at) =>
      run.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some(isChange),
    ),
  );
}

/** The runs of neighbouring rows that pass, less the empty lines at their ends. */
export function runsOf(rows: Row[], passes: (row: Row, at: number) => boolean): Row[][] {
  const runs: Row[][] = [[]];
  for (const [at, row] of rows.entries()) {
    if (passes(row, at)) runs.at(-1)!.push(row);
    else runs.push([]);
  }
  const hasText = ({ text }: Row): boolean => text !== "";
  return runs
    .filter((run) => run.some(hasText))
    .map((run) => run.slice(run.findIndex(hasText), run.findLastIndex(hasText) + 1));
}

export function printHunks(hunks: Pick<Row, "sign" | "text">[][]): string {
  return hunks
    .map((rows) => rows.map(({ sign, text }) => sign + text).join("\n"))
    .join(`\n${GAP}\n`);
}

export interface FileEdit {
  path: string;
  kind: "new" | "edit" | "deleted";
  text: string;
}

/** Cuts a patch into its files, each written as `printHunks` would. */
export function splitPatch(patch: string): FileEdit[] {
  return parsePatch(patch).map(({ oldFileName, newFileName, hunks }) => {
    const [isNew, isDeleted] = [oldFileName === "/dev/null", newFileName === "/dev/null"];
    return {
      path: (isDeleted ? oldFileName : newFileName)!.slice("a/".length),
      kind: isNew ? "new" : isDeleted ? "deleted" : "edit",
      // A line that starts with a backslash is a note about the last line break.
      text: hunks
        .map(({ lines }) => lines.filter((line) => line[0] !== "\\").join("\n"))
        .join(`\n${GAP}\n`),
    };
  });
}
