import type { FileCoverageData, Range as Span } from "istanbul-lib-coverage";
import type { Input } from "../loader/compile.ts";
import type { Node } from "../loader/scopes.ts";
import { countsAt, type Range } from "./counters.ts";
import { linesOf, toGenerated } from "./places.ts";
import type { Arm, Points } from "./points.ts";

/** The counts of one source file, summed over every test file that loaded it. */
export class FileTally {
  readonly #input: Input;
  readonly #points: Points;
  /** The nodes that we need a count for, in the order of their compiled code. */
  #probes: { node: Node; offset: number }[] | undefined;
  readonly #counts = new Map<Node, number>();

  constructor(input: Input, points: Points) {
    this.#input = input;
    this.#points = points;
  }

  add(ranges: Range[]): void {
    const probes = (this.#probes ??= this.#findProbes());
    countsAt(
      probes.map(({ offset }) => offset),
      ranges,
    ).forEach((count, at) => {
      const { node } = probes[at]!;
      this.#counts.set(node, (this.#counts.get(node) ?? 0) + count);
    });
  }

  #findProbes(): { node: Node; offset: number }[] {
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
    const count = (node?: Node): number => (node && this.#counts.get(node)) ?? 0;
    const countArm = ({ node, unless }: Arm): number =>
      Math.max(count(node) - count(unless), 0);
    const table = <T, V>(items: T[], toValue: (item: T) => V): Record<string, V> =>
      Object.fromEntries(items.map(toValue).entries());

    return {
      path: this.#input.path,
      statementMap: table(statements, span),
      s: table(statements, count),
      fnMap: table(functions, ({ name, node }) => {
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
