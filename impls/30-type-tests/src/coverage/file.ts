import type { FileCoverageData, Range as Span } from "istanbul-lib-coverage";
import type { CompileInput } from "../loader/compile.ts";
import type { AstNode } from "../loader/scopes.ts";
import type { CountedRange } from "../worker/protocol.ts";
import { linesOf, toGenerated } from "./places.ts";
import type { BranchArm, CoveragePoints } from "./points.ts";

/** The counts of one source file, summed over every test file that loaded it. */
export class FileCoverage {
  readonly #input: CompileInput;
  readonly #points: CoveragePoints;
  /** The nodes that we need a count for, in the order of their compiled code. */
  #probes: { node: AstNode; offset: number }[] | undefined;
  readonly #counts = new Map<AstNode, number>();

  constructor(input: CompileInput, points: CoveragePoints) {
    this.#input = input;
    this.#points = points;
  }

  add(ranges: CountedRange[]): void {
    const probes = (this.#probes ??= this.#findProbes());
    const offsets = probes.map(({ offset }) => offset);
    const counts = countsAt(offsets, ranges);
    for (const [index, { node }] of probes.entries())
      this.#counts.set(node, (this.#counts.get(node) ?? 0) + counts[index]!);
  }

  #findProbes(): { node: AstNode; offset: number }[] {
    const { statements, functions, branches } = this.#points;
    const arms = branches.flatMap((branch) =>
      branch.arms.flatMap(({ node, unless }) => [node, unless ?? node]),
    );
    const nodes = new Set([
      ...statements,
      ...functions.map(({ node }) => node.body),
      ...arms,
    ]);
    const { code, find } = toGenerated(this.#input);
    const probes = [...nodes].flatMap((node) => {
      const offset = find(node.start, node.end);
      if (offset === undefined) return [];
      // JSX compiles to a comment and a call, and on Bun a range starts after the comment.
      const comment = /^(\/\*.*?\*\/ )?/.exec(code.slice(offset, offset + 40))![0];
      if (!/Function|Class/.test(node.type))
        return { node, offset: offset + comment.length };
      // For a function as a value we want the code just before it. An arrow's opening is not mapped.
      const opening = /(\(\) => \(?|\()?$/.exec(code.slice(offset - 8, offset))![0];
      return { node, offset: offset - opening.length - 1 };
    });
    return probes.sort((a, b) => a.offset - b.offset);
  }

  /** In istanbul's format: a table of places, and a table of counts with the same keys. */
  toData(): FileCoverageData {
    const { statements, functions, branches } = this.#points;
    const { toPlace } = linesOf(this.#input.source);
    const span = ({ start, end }: { start: number; end: number }): Span => ({
      start: toPlace(start),
      end: toPlace(end),
    });
    const count = (node?: AstNode): number => (node && this.#counts.get(node)) ?? 0;
    const countArm = ({ node, unless }: BranchArm): number =>
      Math.max(count(node) - count(unless), 0);
    const table = <T, V>(
      items: T[],
      toValue: (item: T, index: number) => V,
    ): Record<string, V> => Object.fromEntries(items.map(toValue).entries());

    return {
      path: this.#input.path,
      statementMap: table(statements, span),
      s: table(statements, count),
      fnMap: table(functions, ({ node, name: own }, index) => {
        const name = own ?? `(anonymous_${index})`;
        const decl = span(node.id ?? { start: node.start, end: node.body.start });
        return { name, decl, loc: span(node.body), line: decl.start.line };
      }),
      f: table(functions, ({ node }) => count(node.body)),
      branchMap: table(branches, ({ type, node, arms }) => {
        const loc = span(node);
        return {
          type,
          loc,
          locations: arms.map((arm) => span(arm.node)),
          line: loc.start.line,
        };
      }),
      b: table(branches, ({ arms }) => arms.map(countArm)),
    };
  }
}

/** For each offset, in rising order, the count of the innermost range around it. */
function countsAt(offsets: number[], ranges: CountedRange[]): number[] {
  const sorted = ranges.toSorted((a, b) => a[0] - b[0] || b[1] - a[1]);
  const open: CountedRange[] = [];
  let next = 0;
  return offsets.map((offset) => {
    while (sorted[next] && sorted[next]![0] <= offset) open.push(sorted[next++]!);
    while (open.length > 0 && open.at(-1)![1] <= offset) open.pop();
    return open.at(-1)?.[2] ?? 0;
  });
}
