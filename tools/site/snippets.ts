import { diffArrays } from "diff";
import { diffTrees, sourceOf } from "../course/diff.ts";
import { type Stage, stageBefore } from "../course/stages.ts";
import { changedPaths, readTree, type Tree } from "../course/tree.ts";
import { type Block, findBlocks, findMember, IMPORTS } from "./declarations.ts";

/** Takes code from a stage, and keeps track of what a chapter has shown. */
export class Snippets {
  readonly #before: Tree;
  readonly #after: Tree;
  readonly #shown = new Map<string, Set<number>>();

  constructor(files: Tree, before: Tree) {
    this.#after = files;
    this.#before = before;
  }

  static of(stage: Stage, extra: Tree): Snippets {
    return new Snippets(
      new Map([...readTree(stage.folder), ...extra]),
      sourceOf(stageBefore(stage)),
    );
  }

  /** The whole file, or the named declarations. A file's first snippet has its imports. */
  code(path: string, names: string[]): string {
    const source = this.#read(path);
    const lines = source.trimEnd().split("\n");
    const isFirst = !this.#shown.has(path);
    if (names.length === 0) {
      this.#mark(path, { start: 0, end: lines.length });
      return lines.join("\n");
    }
    const blocks = findBlocks(path, source);
    for (const name of names.filter((each) => each.includes(":"))) {
      const [outerName, inner] = name.split(":");
      const outer = blocks.find((block) => block.name === outerName);
      const member = outer && findMember(path, source, outer, inner!);
      if (member) blocks.push({ ...member, name });
    }
    const gone = names.find((name) => !blocks.some((block) => block.name === name));
    if (gone) throw new Error(`${path} has no declaration named ${gone}`);

    const chosen = blocks.filter(
      ({ name }) => names.includes(name) || (isFirst && name === IMPORTS),
    );
    const pieces = chosen.map((block, index) => {
      this.#mark(path, block);
      const gap = index > 0 && chosen[index - 1]!.end !== block.start ? "\n" : "";
      return gap + lines.slice(block.start, block.end).join("\n");
    });
    return pieces.join("\n");
  }

  diff(path: string): string {
    const [before, after] = [this.#before.get(path), this.#read(path)];
    if (before === undefined || before === after)
      throw new Error(`${path} was not edited in this stage`);
    this.#mark(path, { start: 0, end: after.split("\n").length });
    const patch = diffTrees(new Map([[path, before]]), new Map([[path, after]]));
    return patch
      .split("\n")
      .slice(3)
      .join("\n")
      .replace(/^@@.*@@$/gm, " ⋮")
      .trimEnd();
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
      const missing = addedLines(this.#before.get(path) ?? "", after).find(
        (line) => !shown.has(line),
      );
      return missing === undefined ? [] : `${path}:${missing + 1}`;
    });
  }

  #read(path: string): string {
    const source = this.#after.get(path);
    if (source === undefined) throw new Error(`There is no file ${path}`);
    return source;
  }

  #mark(path: string, { start, end }: Omit<Block, "name">): void {
    const shown = this.#shown.get(path) ?? new Set();
    for (let line = start; line < end; line++) shown.add(line);
    this.#shown.set(path, shown);
  }
}

function addedLines(before: string, after: string): number[] {
  const kept = diffArrays(before.split("\n"), after.split("\n")).filter(
    ({ removed }) => !removed,
  );
  const flags = kept.flatMap(({ added, value }) =>
    value.map((text) => added && text !== ""),
  );
  return flags.flatMap((isAdded, line) => (isAdded ? line : []));
}
