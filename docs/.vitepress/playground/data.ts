import type { Step } from "../../../tools/course/lessons.ts";

/** A stage as one release of the site has it: all that it takes to show and run it. */
export interface Source {
  /** The stage and its chapter's demos, by path. */
  files: Record<string, string>;
  /** The paths in `src` that this stage adds or edits. */
  changed: string[];
  firstFile: string;
  /** The arguments after `bun`. The first runs the example. */
  commands: string[];
  packages: string[];
}

/** The same, with the functions of its steps left blank. */
export interface LessonSource extends Source {
  steps: Step[];
  /** The finished text of the files that have blanks. */
  answers: Record<string, string>;
}

export interface Lesson {
  steps: Step[];
  /** The files that have steps in them, with those functions left blank. */
  blanks: Record<string, string>;
  /** A hash of the source and the steps. */
  version: string;
  /** The files that hold each step's checks, by the step's heading. */
  checks: Record<string, string[]>;
}

/** What the build writes for each playground. */
export interface PlaygroundData {
  /** "03-deep-equality" */
  stage: string;
  source: Source;
  /** A hash of the source. */
  version: string;
  /** Only for a chapter that has steps. */
  lesson?: Lesson;
  exercises: { number: string; check: string }[];
  /** The checks of the stages so far, as far as a page runs them. */
  checks: string[];
  hasAllChecks: boolean;
  /** All of those, and their support, by their path in the repository. */
  checkFiles: Record<string, string>;
}
