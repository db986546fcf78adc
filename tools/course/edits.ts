// What a reader has written in their folder, piece by piece, and whether it fits a new stage.

import { fillIn, isBlank, locate, textOf } from "./blanks.ts";
import { replaceSpan, type Span } from "./functions.ts";
import { type Declaration, isWithin } from "./lessons.ts";
import { mergeLines } from "./merge-lines.ts";
import { bringNeeds, copyUnit, Misfit, type Origin } from "./needs.ts";
import { brokenLinks, namesUsed, outline, shapeOf, type Unit } from "./outline.ts";
import { isCode, parse } from "./parse.ts";
import { follow } from "./steps.ts";
import type { Tree } from "./tree.ts";

/** A function of a lesson, or any other statement that the reader changed or added. */
export interface Edit extends Declaration {
  isLesson: boolean;
  /** Where it goes in the new stage. */
  to?: string;
  /** It has met a change of the course's, so only the checks can tell whether it works. */
  isDoubtful: boolean;
  isMerged: boolean;
  /** The reader's own helpers that it uses. */
  helpers: string[];
  /** Puts it into a tree, or throws a Misfit. */
  apply(tree: Tree): void;
}

export interface Versions {
  mine: Tree;
  /** The finished stage that the reader's folder was made from. */
  base: Tree;
  target: Tree;
}

type Finder = (tree: Tree, path: string) => Span | undefined;

/** For a folder whose base is known. `taught` are the functions of lessons, in the base. */
export function findEdits(versions: Versions, taught: Declaration[]): Edit[] {
  const { mine, base, target } = versions;
  const present = taught.filter(
    (one) =>
      locate(mine, one, parse) &&
      !taught.some((other) => other !== one && isWithin(one, other)),
  );
  const changed = namesChanged(versions);
  const functions = present
    .filter((one) => !isBlank(mine, one, parse))
    .flatMap((one) => {
      const find: Finder = (tree, path) => locate(tree, { ...one, path }, parse);
      return (
        threeWay(versions, one, follow(one, base, target)?.path, find, changed) ?? []
      );
    });
  // With the lessons' functions put back, what still differs is an edit of supplied code.
  const rest = { ...versions, mine: fillIn(mine, present, base, parse) };
  const others = [...mine.keys()]
    .filter(
      (path) => isCode(path) && base.has(path) && rest.mine.get(path) !== base.get(path),
    )
    .flatMap((path) =>
      outline(rest.mine, path).units.flatMap(
        (unit) => editOfUnit(rest, path, unit, changed) ?? [],
      ),
    );
  return [...others.map((edit) => ({ ...edit, isLesson: false })), ...functions];
}

function editOfUnit(
  versions: Versions,
  path: string,
  unit: Unit,
  changed: Set<string>,
): Edit | undefined {
  const { base, target } = versions;
  const find: Finder = (tree, file) =>
    outline(tree, file).units.find(({ key }) => key === unit.key);
  const declaration = { path, name: unit.key };
  if (find(base, path)) {
    const homes = [...target.keys()].filter(
      (file) =>
        isCode(file) &&
        (file === path ||
          (unit.names.length > 0 &&
            target.get(file)!.includes(unit.names[0]!) &&
            !find(base, file))) &&
        find(target, file),
    );
    const to = homes.includes(path) ? path : homes.length === 1 ? homes[0] : undefined;
    return threeWay(versions, declaration, to, find, changed);
  }
  // A helper comes with the code that uses it.
  if (!unit.isExported && unit.names.length > 0) return undefined;
  const used = [...namesUsed(versions.mine, path, unit).keys()];
  return {
    ...declaration,
    to: path,
    isLesson: false,
    isMerged: false,
    isDoubtful: used.some((name) => changed.has(name)),
    helpers: [],
    apply(tree) {
      if (!tree.has(path)) throw new Misfit("the course no longer has that file");
      const found = find(tree, path);
      if (!found) return copyUnit(tree, path, originOf(versions, path), unit);
      if (slice(tree, path, found) !== unit.text)
        throw new Misfit("the course has its own");
    },
  };
}

function threeWay(
  versions: Versions,
  declaration: Declaration,
  to: string | undefined,
  find: Finder,
  changed: Set<string>,
): Edit | undefined {
  const { mine, base, target } = versions;
  const { path } = declaration;
  const [mySpan, baseSpan] = [find(mine, path)!, find(base, path)!];
  const [myText, baseText] = [slice(mine, path, mySpan), slice(base, path, baseSpan)];
  if (myText === baseText) return undefined;
  const newText = to && slice(target, to, find(target, to)!);
  // To be exported is no change to what a function does.
  const isChanged = newText !== baseText && newText !== `export ${baseText}`;
  const isOnlyLayout = shapeOf(mine, path, mySpan) === shapeOf(base, path, baseSpan);
  if (isChanged && isOnlyLayout) return undefined;

  const origin = originOf(versions, path);
  const usedByCourse = namesUsed(base, path, baseSpan);
  const extras = [...namesUsed(mine, path, mySpan).keys()].filter(
    (name) => !usedByCourse.has(name),
  );
  return {
    ...declaration,
    to,
    isLesson: true,
    isMerged: isChanged,
    isDoubtful: isChanged || extras.some((name) => changed.has(name)),
    helpers: extras.filter(
      (name) =>
        outline(mine, path).units.some(({ names }) => names.includes(name)) &&
        origin.isHelper(name),
    ),
    apply(tree) {
      if (!to) throw new Misfit("the course no longer has it");
      const exported =
        newText === baseText || myText.startsWith("export ")
          ? myText
          : `export ${myText}`;
      const text = isChanged ? mergeLines(baseText, myText, newText!) : exported;
      const span = find(tree, to);
      if (text === undefined || !span) throw new Misfit("the course has changed it");
      tree.set(to, replaceSpan(tree.get(to)!, span, text));
      // Of a merged function, only what is left of it counts.
      const kept = new Set(namesUsed(tree, to, find(tree, to) ?? span).keys());
      bringNeeds(tree, to, origin, mySpan, kept);
    },
  };
}

/**
 * For a folder of unknown make. Only a function with the name and the signature of one in
 * `taught`, which are in the target, can be told to be the reader's answer to a step.
 */
export function guessEdits(mine: Tree, target: Tree, taught: Declaration[]): Edit[] {
  return taught.flatMap((there) => {
    const here = follow(there, target, mine);
    if (!here || isBlank(mine, here, parse)) return [];
    const [mySpan, newSpan] = [locate(mine, here, parse)!, locate(target, there, parse)!];
    if (textOf(mine, here, parse) === textOf(target, there, parse)) return [];
    const signature = (tree: Tree, path: string, span: typeof mySpan): string =>
      slice(tree, path, { start: span.start, end: span.body.start }).replace(
        /^export |[\s,]/g,
        "",
      );
    const origin = {
      tree: mine,
      path: here.path,
      isHelper: () => true,
      mayShareNames: true,
    };
    const apply = (tree: Tree): void => {
      const body = locate(tree, there, parse)?.body;
      if (
        !body ||
        signature(mine, here.path, mySpan) !== signature(target, there.path, newSpan)
      )
        throw new Misfit("the course's has another signature");
      const text = slice(mine, here.path, mySpan.body);
      tree.set(there.path, replaceSpan(tree.get(there.path)!, body, text));
      bringNeeds(tree, there.path, origin, mySpan);
    };
    return {
      ...here,
      to: there.path,
      isLesson: true,
      isDoubtful: true,
      isMerged: false,
      helpers: [],
      apply,
    };
  });
}

/** The tree with the edit in it, or else the reason why it does not fit. */
export function tryEdit(tree: Tree, edit: Edit): Tree | string {
  const result = new Map(tree);
  try {
    edit.apply(result);
    const [broken] = brokenLinks(result, edit.to!);
    return broken ? `it imports from ${broken.specifier}, which has changed` : result;
  } catch (error) {
    if (error instanceof Misfit) return error.message;
    if (error instanceof SyntaxError) return "it clashes with the course's changes";
    throw error;
  }
}

function originOf({ mine, base }: Versions, path: string): Origin {
  const supplied = outline(base, path).units.flatMap(({ names }) => names);
  return {
    tree: mine,
    path,
    isHelper: (name) => !supplied.includes(name),
    mayShareNames: false,
  };
}

/** The names of the declarations that the course has changed or removed. */
function namesChanged({ base, target }: Versions): Set<string> {
  const paths = [...base.keys()].filter(
    (path) => isCode(path) && base.get(path) !== target.get(path),
  );
  return new Set(
    paths.flatMap((path) =>
      outline(base, path)
        .units.filter(({ text }) => !target.get(path)?.includes(text))
        .flatMap(({ names }) => names),
    ),
  );
}

function slice(tree: Tree, path: string, { start, end }: Span): string {
  return tree.get(path)!.slice(start, end);
}
