import type { Step } from "../../../tools/course/lessons.ts";
import type { LessonSource } from "./data.ts";
import { Shelf } from "./shelf.ts";
import { NOTES, type Workspace } from "./workspace.ts";

// A pass is noted among the edits, so it is kept, moved and reset together with them.

const noteOf = (step: number): string => `${NOTES}step-${step}`;

/** The steps have edits of their own, apart from those to the finished stage. */
export function lessonShelf(number: string): Shelf<LessonSource> {
  return new Shelf(`${number}-steps`);
}

/** The step's files are in the note, so that resetting one of them takes the pass back. */
export function notePass(workspace: Workspace, step: Step, hasPassed: boolean): void {
  const paths = step.declarations.map(({ path }) => path);
  if (hasPassed) workspace.write(noteOf(step.number), paths.join("\n"));
  else workspace.reset(noteOf(step.number));
}

export function hasPassed(edits: Map<string, string>, step: number): boolean {
  return edits.has(noteOf(step));
}
