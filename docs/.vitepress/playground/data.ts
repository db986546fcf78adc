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

/** What the build writes for each playground. */
export interface PlaygroundData {
  /** "03-deep-equality" */
  stage: string;
  source: Source;
  /** A hash of the source. */
  version: string;
  exercises: { number: string; check: string }[];
  /** The checks of the stages so far, as far as a page runs them. */
  checks: string[];
  hasAllChecks: boolean;
  /** All of those, and their support, by their path in the repository. */
  checkFiles: Record<string, string>;
}
