export interface Flag {
  /** How the flag's value is read. A switch needs none. */
  kind: "switch" | "text" | "number" | "pattern" | "list" | "paths";
  short?: string;
  help: string;
}

export const FLAGS = {
  root: { kind: "text", short: "r", help: "The folder to search (default: this one)" },
  testNamePattern: { kind: "pattern", short: "t", help: "Run tests whose name matches" },
  reporter: {
    kind: "list",
    help: "default, verbose, dot, json, junit, tap, github-actions or a path",
  },
  outputFile: {
    kind: "paths",
    help: "A file for the report; for one of several, --outputFile.json",
  },
  update: {
    kind: "switch",
    short: "u",
    help: "Update snapshots, and remove unused ones",
  },
  bail: { kind: "number", help: "Stop after this many failed tests" },
  maxWorkers: { kind: "text", help: "Files at a time: a number, or a share such as 50%" },
  pool: { kind: "text", help: "reuse (the default), or forks: a process for each file" },
  fileParallelism: { kind: "switch", help: "Turn off to run one file at a time" },
  isolate: { kind: "switch", help: "Turn off to let files share modules and globals" },
  retry: { kind: "number", help: "More attempts for a test that fails" },
  maxConcurrency: { kind: "number", help: "Concurrent tests at a time (default: 5)" },
  "sequence.concurrent": { kind: "switch", help: "Make every test concurrent" },
  "sequence.shuffle": { kind: "switch", help: "Shuffle files and tests" },
  "sequence.shuffle.files": { kind: "switch", help: "Shuffle the files" },
  "sequence.shuffle.tests": { kind: "switch", help: "Shuffle the tests of each suite" },
  "sequence.seed": { kind: "number", help: "Repeat the order of an earlier run" },
  testTimeout: { kind: "number", help: "Milliseconds for a test (default: 5000)" },
  hookTimeout: { kind: "number", help: "Milliseconds for a hook (default: 10000)" },
  passWithNoTests: { kind: "switch", help: "Pass when there are no tests" },
  allowOnly: { kind: "switch", help: "Accept .only (default: yes, except in CI)" },
  run: { kind: "switch", help: "The same as the run command" },
  help: { kind: "switch", short: "h", help: "Show this text" },
  version: { kind: "switch", short: "v", help: "Show the version" },
} as const satisfies Record<string, Flag>;

interface Values {
  switch: boolean;
  text: string;
  number: number;
  pattern: RegExp;
  /** The flag may be repeated. */
  list: string[];
  /** By the name after the dot, or by "" when there is none. */
  paths: Record<string, string>;
}

export type Flags = {
  [Name in keyof typeof FLAGS]?: Values[(typeof FLAGS)[Name]["kind"]];
};

export function helpText(): string {
  const lines = Object.entries<Flag>(FLAGS).map(([name, { kind, short, help }]) => {
    const value = kind === "switch" ? "" : ` <${kind}>`;
    return `  ${short ? `-${short},` : "   "} ${`--${name}${value}`.padEnd(28)} ${help}`;
  });
  return [
    "Usage: runlet run [filters] [flags]\n",
    "Runs the test files whose path contains one of the filters, or all of them.\n",
    ...lines,
  ].join("\n");
}
