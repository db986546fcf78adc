// The steps of the course's chapters, and where their functions are in a tree.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fillIn, locate, textOf } from "./blanks.ts";
import { type Declaration, parseSteps, type Step } from "./lessons.ts";
import { bringNeeds, copyUnit, type Origin } from "./needs.ts";
import { outline } from "./outline.ts";
import { isCode, parse } from "./parse.ts";
import { chapterPath, CourseError, rootOf, type Stage } from "./stages.ts";
import type { Tree } from "./tree.ts";

export function stepsOf(stage: Stage): Step[] {
  const chapter = join(rootOf(stage), chapterPath(stage));
  return existsSync(chapter)
    ? parseSteps(stage.number, readFileSync(chapter, "utf8"))
    : [];
}

export function findStep(stage: Stage, text: string): Step {
  const steps = stepsOf(stage);
  const step = steps.find(({ number, id }) => text === String(number) || text === id);
  if (step) return step;
  const headings = steps.map(({ heading }) => `  ${heading}`).join("\n");
  throw new CourseError(
    `Chapter ${stage.number} has no step "${text}". It has:\n${headings}`,
  );
}

/** Where a function of the tree `from` is in the tree `to`: in its file, or moved to another. */
export function follow(
  declaration: Declaration,
  from: Tree,
  to: Tree,
): Declaration | undefined {
  if (locate(to, declaration, parse)) return declaration;
  const { name } = declaration;
  const moved = [...to]
    .filter(([path, text]) => isCode(path) && text.includes(name.split(":")[0]!))
    .map(([path]) => ({ path, name }))
    .filter((there) => locate(to, there, parse) && !locate(from, there, parse));
  return moved.length === 1 ? moved[0] : undefined;
}

/** Whether the function still throws its TODO, whatever has been written around that. */
export function isUnfinished(tree: Tree, declaration: Declaration): boolean {
  const text = textOf(tree, declaration, parse) ?? "";
  return /^\s*throw new Error\(\s*["'`]TODO \d\d\.\d/m.test(text);
}

/** Fills in the answers, with any import or helper of theirs that the reader has removed. */
export function withAnswers(
  tree: Tree,
  declarations: Declaration[],
  answers: Tree,
): Tree {
  let result = new Map(tree);
  for (const declaration of declarations) {
    const { path, name } = declaration;
    const origin: Origin = {
      tree: answers,
      path,
      isHelper: () => true,
      mayShareNames: true,
    };
    const isOuter = ({ names }: { names: string[] }): boolean =>
      names.includes(name.split(":")[0]!);
    if (!outline(result, path).units.some(isOuter))
      copyUnit(result, path, origin, outline(answers, path).units.findLast(isOuter)!);
    result = fillIn(result, [declaration], answers, parse);
    bringNeeds(result, path, origin, locate(answers, declaration, parse)!);
  }
  return result;
}
