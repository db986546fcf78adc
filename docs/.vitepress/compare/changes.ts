import { structuredPatch } from "diff";

export type Source = Record<string, string>;

export interface Row {
  kind: "same" | "added" | "removed";
  /** The line's number on each side that has it. */
  before?: number;
  after?: number;
  text: string;
}

export interface Change {
  path: string;
  status: "new" | "deleted" | "edited";
  added: number;
  removed: number;
  hunks: Row[][];
}

export function listChanges(before: Source, after: Source): Change[] {
  const paths = Object.keys({ ...before, ...after }).sort();
  return paths
    .filter((path) => before[path] !== after[path])
    .map((path) => {
      const hunks = hunksOf(before[path] ?? "", after[path] ?? "");
      const count = (kind: Row["kind"]): number =>
        hunks.flat().filter((row) => row.kind === kind).length;
      const status = path in before ? (path in after ? "edited" : "deleted") : "new";
      return { path, status, added: count("added"), removed: count("removed"), hunks };
    });
}

function hunksOf(old: string, fresh: string): Row[][] {
  const { hunks } = structuredPatch("", "", old, fresh, "", "", { context: 3 });
  return hunks.map(({ oldStart: before, newStart: after, lines }) =>
    lines.flatMap((line): Row | [] => {
      const text = line.slice(1);
      if (line[0] === "+") return { kind: "added", after: after++, text };
      if (line[0] === "-") return { kind: "removed", before: before++, text };
      // Anything else is a note, such as that the file has no last line break.
      return line[0] === " "
        ? { kind: "same", before: before++, after: after++, text }
        : [];
    }),
  );
}
