import { locate } from "./blanks.ts";
import { changeFolder } from "./change.ts";
import { courseCommand } from "./hints.ts";
import type { Declaration, Step } from "./lessons.ts";
import { Misfit } from "./needs.ts";
import { refuseCoursesOwn } from "./next.ts";
import { outline } from "./outline.ts";
import { parse, syntaxErrorIn } from "./parse.ts";
import { CourseError, type Stage } from "./stages.ts";
import { withAnswers } from "./steps.ts";
import { changedPaths, type Tree } from "./tree.ts";
import { describeFunctions, functionsOf, readWork, type Work } from "./work.ts";

/** Fills in the course's answer to a step, and backs up what was there. */
export function solveStep(stage: Stage, step: Step, folder: string): void {
  refuseCoursesOwn(stage, folder);
  const work = readWork(stage, folder);
  const declarations = functionsOf(step, stage, work);
  const refuse = (problem: string): never => {
    const next = courseCommand(
      "next",
      work.chapter.number < stage.number ? stage : work.chapter,
      folder,
    );
    throw new CourseError(
      `${problem}, so nothing was changed.\nTo get the chapter's supplied code, run: ${next}`,
    );
  };
  if (work.chapter.number < stage.number)
    refuse(`${folder} is in chapter ${work.chapter.number}`);
  if (declarations.length === 0)
    throw new CourseError(
      `The functions of step ${step.id} are no longer in the runner by chapter ${work.chapter.number}, where this folder is.`,
    );
  const before = withoutSyntaxErrors(work, declarations);
  for (const one of declarations) {
    const isOuterThere = outline(before, one.path).units.some(({ names }) =>
      names.includes(one.name.split(":")[0]!),
    );
    const canRestore = work.isSupplied && before.has(one.path) && !isOuterThere;
    if (!locate(before, one, parse) && !canRestore)
      refuse(`There is no function ${one.name} in ${one.path}`);
  }
  let after: Tree;
  try {
    after = withAnswers(before, declarations, work.answers);
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    return refuse(`The answer does not fit this folder: ${error.message}`);
  }

  const changes = changedPaths(before, after).concat(
    declarations.map(({ path }) => path),
  );
  const backup = changeFolder(
    folder,
    `solve-${step.id}`,
    [...new Set(changes)].map((path) => ({
      path,
      text: after.get(path),
      isReaders: true,
    })),
  );
  console.log(`${step.heading} ${backup ? "now" : "already"} has the course's answer:`);
  console.log(describeFunctions(after, declarations, "  "));
  if (backup) console.log(`\nWhat was there is in ${backup}`);
  console.log(`\nGo on with:\n  ${courseCommand("check", work.chapter, folder)}`);
}

/** A reader who is stuck may have left the step half typed, so it is found by its neighbours. */
function withoutSyntaxErrors(
  { source, tree, answers }: Work,
  declarations: Declaration[],
): Tree {
  const result = new Map(tree);
  for (const path of new Set(declarations.map((one) => one.path))) {
    if (tree.has(path) || !source.has(path)) continue;
    let text = source.get(path)!;
    for (const one of declarations.filter((other) => other.path === path)) {
      if (!syntaxErrorIn(path, text)) break;
      const { start, end } = locate(answers, one, parse)!;
      const answer = answers.get(path)!;
      const from = text.indexOf(answer.slice(start, end).split("\n")[0]!);
      const following = /^.*\n*.*/.exec(answer.slice(end))![0];
      const to = following.trim() ? text.indexOf(following, from) : text.trimEnd().length;
      if (from >= 0 && to > from)
        text = text.slice(0, from) + answer.slice(start, end) + text.slice(to);
    }
    if (syntaxErrorIn(path, text))
      throw new CourseError(
        `Syntax error in ${syntaxErrorIn(path, source.get(path)!)}\nNothing was changed. Mend that, and run the command again.`,
      );
    result.set(path, text);
  }
  return result;
}
