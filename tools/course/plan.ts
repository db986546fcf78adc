// Works out the files of a reader's folder in a new chapter. It writes nothing.

import { blankSteps, isBlank, locate } from "./blanks.ts";
import type { FileChange } from "./change.ts";
import { type Edit, findEdits, guessEdits } from "./edits.ts";
import { replaceSpan } from "./functions.ts";
import type { Declaration, Step } from "./lessons.ts";
import { type Move, moveEdits } from "./move.ts";
import { brokenLinks, isExportedBy, outline } from "./outline.ts";
import { isCode, parse, syntaxErrorIn } from "./parse.ts";
import type { FolderRecord } from "./record.ts";
import { CourseError, type Stage, stageBefore, stagesUpTo } from "./stages.ts";
import { follow, isUnfinished, stepsOf } from "./steps.ts";
import { readFileIn, readTree, type Tree } from "./tree.ts";

export interface Plan extends Pick<Move, "kept" | "setAside"> {
  changes: FileChange[];
  /** Whether the course could tell its own code from the reader's. */
  isKnown: boolean;
  /** The steps of the chapter before that were left blank. */
  skipped: Step[];
  /** Helpers and imports of the reader's that nothing which came along has a use for. */
  unused: string[];
  /** Files of the reader's that give way as a whole. */
  displaced: string[];
  /** Files of the reader's that stay, though an import of theirs no longer leads anywhere. */
  stranded: string[];
}

/** The files that the course looks after, but for package.json. */
export function readRunner(folder: string): Tree {
  const tree = new Map([...readTree(folder, "src"), ...readTree(folder, "example")]);
  const config = readFileIn(folder, "tsconfig.json");
  return config === undefined ? tree : tree.set("tsconfig.json", config);
}

export async function planMove(
  stage: Stage,
  mine: Tree,
  record: FolderRecord | undefined,
  packages: string[],
): Promise<Plan> {
  const target = readRunner(stage.folder);
  const passed = stagesUpTo(stage).filter(
    ({ number }) => number <= (record?.chapter ?? ""),
  );
  const isKnown = record?.stage !== undefined;
  const base = record?.stage ?? new Map<string, string>();
  const isCourses = coursesFiles(stage, record);
  const isAgain = isKnown && record.chapter === stage.number;

  const faults = [...mine].flatMap(([path, text]) =>
    isCode(path) && syntaxErrorIn(path, text) ? [path] : [],
  );
  const fault = faults.find((path) => base.has(path));
  if (fault)
    throw new CourseError(
      `Syntax error in ${syntaxErrorIn(fault, mine.get(fault)!)}\nNothing was changed. Mend that, or delete the file to get the course's.`,
    );
  const sound = new Map([...mine].filter(([path]) => !faults.includes(path)));

  const edits = isKnown
    ? findEdits({ mine: sound, base, target }, taughtIn(passed, base))
    : guessEdits(
        new Map([...sound].filter(([path, text]) => !isCourses(path, text))),
        target,
        taughtIn(stagesUpTo(stage), target),
      );
  const isOwn = (path: string, text: string): boolean =>
    !target.has(path) &&
    !isCourses(path, text) &&
    (!isCode(path) || (isKnown && !base.has(path)));
  const own = new Map([...mine].filter(([path, text]) => isOwn(path, text)));
  const steps = stepsOf(stage).map((step) => ({
    ...step,
    declarations: step.declarations.filter(
      (one) => !isAgain || !locate(sound, one, parse) || isBlank(sound, one, parse),
    ),
  }));
  const unfinished = edits.filter(
    (edit) => !isAgain && edit.isLesson && isUnfinished(sound, edit),
  );
  const move = await moveEdits(
    edits,
    {
      stage,
      tree: new Map([...[...own].filter(([path]) => sound.has(path)), ...target]),
      steps,
      packages,
    },
    new Map(unfinished.map((edit) => [edit, "it still throws its TODO"])),
  );

  const skipped = (isKnown && !isAgain ? stepsOf(passed.at(-1)!) : []).filter(
    ({ declarations }) => declarations.some((one) => isBlank(sound, one, parse)),
  );
  const unsettled = [...skipped, ...steps].flatMap(({ declarations }) =>
    declarations.map(({ path }) => path),
  );
  const tree = new Map(move.tree);
  for (const [path, text] of sound)
    if (
      base.has(path) &&
      base.get(path) === target.get(path) &&
      !unsettled.includes(path) &&
      mayStay(path, text, move)
    )
      tree.set(path, text);
  const blanked = withFormerBodies(
    blankSteps(tree, steps, parse),
    steps,
    stage,
    isAgain ? new Map() : sound,
  );

  // In a chapter that the folder is in already, only an update or a deletion needs mending.
  const isSettled = (path: string): boolean =>
    own.has(path) || (isAgain && mine.has(path) && base.get(path) === target.get(path));
  const changes = [...new Set([...mine.keys(), ...blanked.keys()])]
    .filter((path) => !isSettled(path) && mine.get(path) !== blanked.get(path))
    .map((path) => ({
      path,
      text: blanked.get(path),
      isReaders: mine.has(path) && !isCourses(path, mine.get(path)!),
    }));
  return {
    ...move,
    changes,
    isKnown,
    skipped,
    unused: changes
      .filter(({ path, isReaders }) => isReaders && isCode(path) && base.has(path))
      .flatMap(({ path }) => leftBehind(path, mine, base, move)),
    displaced: changes
      .filter(({ path, isReaders }) => isReaders && !(isCode(path) && base.has(path)))
      .map(({ path }) => path),
    stranded: [...own.keys()].filter(
      (path) => isCode(path) && sound.has(path) && brokenLinks(tree, path).length > 0,
    ),
  };
}

function leftBehind(
  path: string,
  mine: Tree,
  base: Tree,
  { tree, kept }: Move,
): string[] {
  const piecesOf = (source: Tree, file: string): string[] => {
    const { units, links } = outline(source, file);
    return [
      ...units.flatMap(({ names, isExported }) => (isExported ? [] : names)),
      ...links.flatMap(({ imported, specifier }) => (imported ? [] : `"${specifier}"`)),
    ];
  };
  const homes = [path, ...kept.filter((edit) => edit.path === path).map(({ to }) => to!)];
  const present = [
    piecesOf(base, path),
    ...homes.map((home) => piecesOf(tree, home)),
  ].flat();
  return piecesOf(mine, path)
    .filter((piece) => !present.includes(piece))
    .map((piece) => `${piece} (${path})`);
}

/** The functions of these chapters' steps, as far as the tree still has them. */
function taughtIn(stages: Stage[], tree: Tree): Declaration[] {
  const found = new Map<string, Declaration>();
  for (const stage of stages) {
    const declarations = stepsOf(stage).flatMap((step) => step.declarations);
    const source = readTree(stage.folder, "src");
    for (const there of declarations.map((one) => follow(one, source, tree)))
      if (there) found.set(`${there.path} ${there.name}`, there);
  }
  return [...found.values()];
}

/** Tells whether a file is just as the course has it in some stage, and so needs no backup. */
function coursesFiles(
  stage: Stage,
  record?: FolderRecord,
): (path: string, text: string) => boolean {
  const stages = stagesUpTo(stage);
  return (path, text) =>
    record?.stage?.get(path) === text ||
    stages.some(({ folder }) => readFileIn(folder, path) === text);
}

/** A file that the course has not changed stays exactly as it is, if all of it still fits. */
function mayStay(path: string, text: string, { tree, kept, setAside }: Move): boolean {
  if (!isCode(path)) return true;
  const withIt = new Map(tree).set(path, text);
  const isMoved = (edit: Edit): boolean => edit.to === path && edit.path !== path;
  return (
    ![...setAside.keys()].some((edit) => edit.path === path) &&
    !kept.some(isMoved) &&
    brokenLinks(withIt, path).length === 0 &&
    outline(tree, path).exports.every((name) => isExportedBy(withIt, path, name))
  );
}

/** A step may change a function that was there before. Its blank then quotes the old body. */
function withFormerBodies(blanked: Tree, steps: Step[], stage: Stage, mine: Tree): Tree {
  const previous = stageBefore(stage);
  const before: Tree = previous ? readTree(previous.folder, "src") : new Map();
  const result = new Map(blanked);
  for (const declaration of steps.flatMap((step) => step.declarations)) {
    const former = follow(declaration, blanked, before);
    if (!former) continue;
    const source =
      locate(mine, former, parse) && !isUnfinished(mine, former) ? mine : before;
    const { start, end, type } = locate(source, former, parse)!.body;
    const body = source.get(former.path)!.slice(start, end);
    const lines = (type === "BlockStatement" ? body.slice(1, -1) : `return ${body};`)
      .split("\n")
      .filter((line) => line.trim());
    if (lines.length === 0) continue;
    const indent = Math.min(...lines.map((line) => line.search(/\S/)));
    const text = result.get(declaration.path)!;
    const at = locate(result, declaration, parse)!.body.body.at(-1).start;
    const margin = text.slice(text.lastIndexOf("\n", at) + 1, at);
    const quote = [
      "Before this chapter, the body was:",
      ...lines.map((line) => `  ${line.slice(indent)}`),
    ];
    result.set(
      declaration.path,
      replaceSpan(
        text,
        { start: at, end: at },
        quote.map((line) => `// ${line}\n${margin}`).join(""),
      ),
    );
  }
  return result;
}
