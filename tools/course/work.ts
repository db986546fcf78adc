// A reader's folder as it stands: its source, its chapter, and what is still to write.

import { locate } from "./blanks.ts";
import { type Declaration, ownName, type Step } from "./lessons.ts";
import { isCode, lineAt, parse, syntaxErrorIn } from "./parse.ts";
import { readRecord } from "./record.ts";
import { findStage, rootOf, type Stage } from "./stages.ts";
import { follow, isUnfinished, stepsOf } from "./steps.ts";
import { readTree, type Tree } from "./tree.ts";

export interface Work {
  folder: string;
  /** Its src. */
  source: Tree;
  /** The same, without the files that have a syntax error. */
  tree: Tree;
  /** The chapter whose blanks the folder may hold. */
  chapter: Stage;
  /** That chapter's finished stage. */
  answers: Tree;
  /** Whether `next` gave the folder that chapter's supplied code. */
  isSupplied: boolean;
}

/** A folder that `next` has not been in is taken to be in the chapter `stage`. */
export function readWork(stage: Stage, folder: string): Work {
  const record = readRecord(folder);
  const chapter = record?.stage ? findStage(record.chapter, rootOf(stage)) : stage;
  const source = readTree(folder, "src");
  return {
    folder,
    source,
    tree: new Map(
      [...source].filter(([path, text]) => !isCode(path) || !syntaxErrorIn(path, text)),
    ),
    chapter,
    answers: record?.stage ?? readTree(chapter.folder, "src"),
    isSupplied: record?.stage !== undefined,
  };
}

export function unfinishedSteps({ chapter, tree }: Work): Step[] {
  return stepsOf(chapter).filter(({ declarations }) =>
    declarations.some((one) => isUnfinished(tree, one)),
  );
}

/** Where a step's functions are in the folder's chapter, which may be a later one. */
export function functionsOf(step: Step, stage: Stage, { answers }: Work): Declaration[] {
  const taught = readTree(stage.folder, "src");
  return step.declarations.flatMap((one) => follow(one, taught, answers) ?? []);
}

/** A line for each, such as "runTests  src/index.ts:31". */
export function describeFunctions(
  tree: Tree,
  declarations: Declaration[],
  margin: string,
): string {
  const width = Math.max(...declarations.map((one) => ownName(one).length));
  const lines = declarations.map((declaration) => {
    const [name, path] = [ownName(declaration), declaration.path];
    const place = locate(tree, declaration, parse);
    return `${margin}${name.padEnd(width)}  ${path}${place ? `:${lineAt(tree.get(path)!, place.start)}` : ""}`;
  });
  return lines.join("\n");
}
