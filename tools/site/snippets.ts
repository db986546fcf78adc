import { blankSteps, locate } from "../course/blanks.ts";
import { sourceOf } from "../course/diff.ts";
import type { Declaration, Step } from "../course/lessons.ts";
import { parse } from "../course/parse.ts";
import { type Stage, stageBefore } from "../course/stages.ts";
import { changedPaths, readTree, type Tree } from "../course/tree.ts";
import { type Block, findBlocks, findMember, IMPORTS } from "./declarations.ts";
import {
  compareLines,
  type FileEdit,
  findHunks,
  printHunks,
  type Row,
  runsOf,
} from "./edits.ts";
import { type Anchors, findPart, type Range, startOfComment } from "./parts.ts";

/** Takes code from a stage, and keeps track of what a chapter has shown. */
export class Snippets {
  readonly #before: Tree;
  readonly #after: Tree;
  readonly #steps: Step[];
  readonly #shown = new Map<string, Set<number>>();

  constructor(files: Tree, before: Tree, steps: Step[] = []) {
    this.#after = files;
    this.#before = before;
    this.#steps = steps;
  }

  static of(stage: Stage, extra: Tree, steps: Step[]): Snippets {
    return new Snippets(
      new Map([...readTree(stage.folder), ...extra]),
      sourceOf(stageBefore(stage)),
      steps,
    );
  }

  /**
   * The whole file, or the named declarations. A file's first snippet has its imports,
   * unless the file has a step: there they are supplied.
   */
  code(path: string, names: string[]): string {
    const lines = this.#read(path).trimEnd().split("\n");
    if (names.length === 0) {
      this.#mark(path, { start: 0, end: lines.length });
      return lines.join("\n");
    }
    const hasImports = !this.#shown.has(path) && this.#lessonOf(path).length === 0;
    const chosen = this.#find(path, names, hasImports);
    for (const block of chosen) this.#mark(path, block);
    return joinRanges(lines, chosen);
  }

  /** Some lines of one declaration. */
  part(path: string, name: string, anchors: Anchors): string {
    const source = this.#read(path);
    const range = findPart(path, source, this.#find(path, [name])[0]!, anchors);
    this.#mark(path, range);
    return joinRanges(source.split("\n"), [range]);
  }

  /** A step's functions as the reader finds them. Their bodies are still to be shown. */
  blanks(path: string, names: string[]): string {
    const blank = blankSteps(this.#after, this.#steps, parse);
    const ranges = names.map((name) => {
      const { start, end, body } = linesOf(this.#after, { path, name })!;
      this.#mark(path, { start, end: body.start });
      this.#mark(path, { start: body.end, end });
      return linesOf(blank, { path, name })!;
    });
    return joinRanges(blank.get(path)!.split("\n"), ranges);
  }

  /** How the file changed, or how the named declarations did. */
  diff(path: string, names: string[] = []): string {
    const [before, after] = [this.#before.get(path), this.#read(path)];
    const whole = { start: 0, end: after.split("\n").length };
    const ranges = names.length > 0 ? this.#find(path, names) : [whole];
    const hunks = findHunks(compareLines(before ?? after, after), ({ line }) =>
      ranges.some((range) => covers(range, line)),
    );
    if (hunks.length === 0)
      throw new Error(`${[path, ...names].join(" ")} was not edited in this stage`);
    for (const range of ranges) this.#mark(path, range);
    return printHunks(hunks);
  }

  /** What the stage adds to a file, less the lesson and all that has been shown. */
  supplied(path: string): FileEdit {
    const [before, after] = [this.#before.get(path), this.#read(path)];
    const shown = new Set(this.#shown.get(path));
    const lesson = this.#lessonOf(path).map((each) => linesOf(this.#after, each)!);
    const isLeft = ({ line }: Row): boolean =>
      !shown.has(line) && !lesson.some((range) => covers(range, line));
    const rows = compareLines(before ?? after, after);
    const hunks = before === undefined ? runsOf(rows, isLeft) : findHunks(rows, isLeft);
    if (hunks.length === 0)
      throw new Error(`@supplied ${path}: the stage changes nothing more in that file`);
    for (const { line, sign } of hunks.flat())
      if (sign !== "-") this.#mark(path, { start: line, end: line + 1 });
    return { path, kind: before === undefined ? "new" : "edit", text: printHunks(hunks) };
  }

  /** What a reader who types in every snippet would still be missing. */
  unaccounted(prose: string): string[] {
    const paths = changedPaths(this.#before, this.#after).filter((path) =>
      path.startsWith("src/"),
    );
    return paths.flatMap((path) => {
      const after = this.#after.get(path);
      if (after === undefined)
        return prose.includes(`\`${path}\``) ? [] : `${path} (deleted)`;
      const shown = this.#shown.get(path);
      if (!shown) return path;
      const missing = compareLines(this.#before.get(path) ?? "", after).find(
        ({ sign, text, line }) => sign === "+" && text !== "" && !shown.has(line),
      );
      return missing ? `${path}:${missing.line + 1}` : [];
    });
  }

  #lessonOf(path: string): Declaration[] {
    const all = this.#steps.flatMap(({ declarations }) => declarations);
    return all.filter((declaration) => declaration.path === path);
  }

  #find(path: string, names: string[], hasImports = false): Block[] {
    const source = this.#read(path);
    const blocks = findBlocks(path, source);
    for (const name of names.filter((each) => each.includes(":"))) {
      const [outerName, inner] = name.split(":");
      const outer = blocks.find((block) => block.name === outerName);
      const member =
        linesOf(this.#after, { path, name }) ??
        (outer && findMember(path, source, outer, inner!));
      if (member) blocks.push({ ...member, name });
    }
    const gone = names.find((name) => !blocks.some((block) => block.name === name));
    if (gone) throw new Error(`${path} has no declaration named ${gone}`);
    return blocks.filter(
      ({ name }) => names.includes(name) || (hasImports && name === IMPORTS),
    );
  }

  #read(path: string): string {
    const source = this.#after.get(path);
    if (source === undefined) throw new Error(`There is no file ${path}`);
    return source;
  }

  #mark(path: string, { start, end }: Range): void {
    const shown = this.#shown.get(path) ?? new Set();
    for (let line = start; line < end; line++) shown.add(line);
    this.#shown.set(path, shown);
  }
}

/** The lines of a function with its comment, and those that a blank takes away. */
function linesOf(
  tree: Tree,
  declaration: Declaration,
): (Range & { body: Range }) | undefined {
  const place = locate(tree, declaration, parse);
  if (!place) return undefined;
  const source = tree.get(declaration.path)!;
  const lineOf = (offset: number): number =>
    source.slice(0, offset).split("\n").length - 1;
  const [first, last] = [lineOf(place.body.start), lineOf(place.body.end)];
  const hasBraces = place.body.type === "BlockStatement" && first < last;
  return {
    start: startOfComment(source.split("\n"), lineOf(place.start)),
    end: lineOf(place.end) + 1,
    body: hasBraces ? { start: first + 1, end: last } : { start: first, end: last + 1 },
  };
}

function covers({ start, end }: Range, line: number): boolean {
  return line >= start && line < end;
}

function joinRanges(lines: string[], ranges: Range[]): string {
  const pieces = ranges.map(({ start, end }, index) => {
    const gap = index > 0 && ranges[index - 1]!.end !== start ? "\n" : "";
    return gap + lines.slice(start, end).join("\n");
  });
  return pieces.join("\n");
}
