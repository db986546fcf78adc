import type { Alias } from "../config.ts";

export interface Flag {
  /** How the flag's value is read. A switch needs none. */
  kind:
    | "switch"
    | "text"
    | "number"
    | "pattern"
    | "list"
    | "paths"
    | "object"
    | "aliases"
    | "entries"
    | "function";
  short?: string;
  choices?: readonly string[];
  /** Without this, it is left out of --help. */
  help?: string;
}

const [SWITCH, TEXT, NUMBER] = [
  { kind: "switch" },
  { kind: "text" },
  { kind: "number" },
] as const;
const [LIST, OBJECT] = [{ kind: "list" }, { kind: "object" }] as const;

/** Every option, by its dotted name. It may come from the command line or from a file. */
export const FLAGS = {
  config: { kind: "text", short: "c", help: "The config file" },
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
  pool: {
    kind: "text",
    choices: ["reuse", "forks"],
    help: "reuse (the default), or forks: a process for each file",
  },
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
  dir: { kind: "text", help: "Search only this folder of the root" },
  exclude: { kind: "list", help: "Globs to leave out, as well as those of the config" },
  globals: { kind: "switch", help: "Make test, expect and the rest global" },
  silent: { kind: "switch", help: "Hide what tests print" },
  name: TEXT,
  include: LIST,
  includeSource: LIST,
  setupFiles: LIST,
  globalSetup: LIST,
  provide: OBJECT,
  env: OBJECT,
  define: OBJECT,
  repeats: NUMBER,
  "retry.count": NUMBER,
  "retry.delay": NUMBER,
  "retry.condition": { kind: "pattern" },
  "sequence.hooks": { kind: "text", choices: ["stack", "list"] },
  "expect.requireAssertions": SWITCH,
  "expect.poll.interval": NUMBER,
  "expect.poll.timeout": NUMBER,
  clearMocks: SWITCH,
  mockReset: SWITCH,
  restoreMocks: SWITCH,
  unstubEnvs: SWITCH,
  unstubGlobals: SWITCH,
  fakeTimers: OBJECT,
  snapshotFormat: OBJECT,
  snapshotSerializers: LIST,
  reporterObjects: { kind: "entries" },
  resolveSnapshotPath: { kind: "function" },
  alias: { kind: "aliases" },
  "resolve.alias": { kind: "aliases" },
  "resolve.conditions": LIST,
  "resolve.tsconfigPaths": SWITCH,
  "oxc.jsx": OBJECT,
  "esbuild.jsx": { kind: "text", choices: ["automatic", "transform"] },
  "esbuild.jsxFactory": TEXT,
  "esbuild.jsxFragment": TEXT,
  "esbuild.jsxImportSource": TEXT,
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
  object: Record<string, any>;
  aliases: Alias[];
  entries: unknown[];
  function: (...args: any[]) => any;
}

export type Flags = {
  [Name in keyof typeof FLAGS]?: Values[(typeof FLAGS)[Name]["kind"]];
};

type Stem<Name> = Name extends `${infer First}.${string}` ? First : Name;

/** The `test` key of a config file. Its values are checked when it is read. */
export type TestConfig = { [Name in Stem<keyof Flags> | "reporters"]?: unknown } & Record<
  string,
  unknown
>;

export function helpText(): string {
  const listed = Object.entries<Flag>(FLAGS).filter(([, { help }]) => help);
  const lines = listed.map(([name, { kind, short, help }]) => {
    const value = kind === "switch" ? "" : ` <${kind}>`;
    return `  ${short ? `-${short},` : "   "} ${`--${name}${value}`.padEnd(28)} ${help}`;
  });
  return [
    "Usage: runlet run [filters] [flags]\n",
    "Runs the test files whose path contains one of the filters, or all of them.\n",
    ...lines,
    "\nThe options of a config file are flags too, with dots: --retry.delay=100",
  ].join("\n");
}
