export interface Layer {
  title: string;
  note: string;
  /** What each folder of the last stage's `src` is for. */
  folders: Record<string, string>;
}

/** The build fails on a folder that is not here, and on one that is here but gone. */
export const LAYERS: Layer[] = [
  {
    title: "Entry points",
    note: "The files that are started or imported from outside.",
    folders: {
      src: "`cli.ts` is the command, `node.ts` the API for other programs, and `worker.ts` and `page.ts` are where a worker and a browser's page start. A test file imports `index.ts`, which puts the core together, and a config file imports `config.ts`",
    },
  },
  {
    title: "The host",
    note: "One process. It decides what runs, and it alone prints.",
    folders: {
      "src/cli":
        "Reads the arguments, writes the help, and chooses between one run and watching",
      "src/watch": "Watches folders and the keyboard, and decides when to run again",
      "src/host":
        "One run: finds the files, takes a shard, runs the global set-up, and hands out jobs",
      "src/pool":
        "Starts workers, gives each a job at a time, and replaces those that crash or hang",
      "src/reporters": "Turns events into text for people, and reports for machines",
      "src/coverage":
        "Takes the engine's counters in a worker, and adds them up in the host",
      "src/typecheck":
        "Runs the project's compiler, and lays its errors over the tests that a file declares",
      "src/plugins":
        "Takes a module through the project's Vite plugins, when a worker asks",
      "src/graph": "The import graph, and which test files a change affects",
      "src/config":
        "Reads a config file, combines it with the flags, and lists its projects",
      "src/config/options":
        "Every option, in one file for each feature: its row in the table, and its default",
    },
  },
  {
    title: "A worker",
    note: "One process for each slot of the pool. It runs one file at a time, and sends back events as plain data.",
    folders: {
      "src/browser": "Starts Chromium, and serves it a file's modules",
      "src/page": "Runs in the browser's page: fetches modules, and calls the worker",
      "src/worker":
        "One file's run: set-up, console output, uncaught errors, snapshot files",
      "src/environments": "Gives a file the globals of jsdom or happy-dom",
      "src/isolation": "Puts back what a file changed, or says that the worker is dirty",
      "src/debug":
        "Opens the inspector, gives scripts and stacks their original lines, and finds the test at a line",
      "src/loader": "Resolves, compiles and evaluates modules, and swaps in mocks",
      "src/loader/node":
        "Follows Node's own rules for packages: linking, `Module` and its hooks, and WebAssembly",
    },
  },
  {
    title: "The core",
    note: "What a test file imports. It needs nothing of Node's, so it runs in a page too.",
    folders: {
      "src/compat": "The inner parts of Vitest that libraries call",
      "src/bench": "Declares benchmarks, and lays out their figures",
      "src/snapshot":
        "Prints values, compares them with stored text, and edits inline calls. It brings its own matchers",
      "src/mock":
        "The `vi` object: spies, the fake clock and stubs. It brings its own matchers",
      "src/suite": "Collects the tree of suites and tests, and walks it with its hooks",
      "src/suite/fixtures": "Sets up what a test asks for, and tears it down",
      "src/expect":
        "Assertions: negation, promises, and the assertion state that it is handed for each test",
      "src/expect/matchers":
        "What a matcher is, and the built-in ones as tables of functions",
      "src/expect/equality": "Deep equality",
    },
  },
  {
    title: "Under them all",
    note: "It imports from no other folder.",
    folders: {
      "src/shared":
        "Results, errors, the one spelling of a path, the real clock and the disk",
    },
  },
];
