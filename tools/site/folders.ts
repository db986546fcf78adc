export interface Layer {
  title: string;
  note: string;
  /** What passes between this layer and the next. */
  exchange?: string;
  /** What each folder of the last stage's `src` is for. */
  folders: Record<string, string>;
}

/** The build fails on a folder that is not here, and on one that is here but gone. */
export const LAYERS: Layer[] = [
  {
    title: "The host",
    note: "One process. It decides what runs, and it alone prints.",
    exchange: "↓ a file to run &emsp; ↑ events, as plain data",
    folders: {
      "src/host":
        "Arguments, config, projects, finding test files, and the pool of workers",
      "src/graph": "The import graph, and which test files a change affects",
      "src/watch": "Watches folders and the keyboard, and decides when to run again",
      "src/reporters": "Turns events into text for people, and reports for machines",
      "src/coverage":
        "Takes the engine's counters in a worker, and adds them up in the host",
    },
  },
  {
    title: "A worker",
    note: "One process for each lane. It runs one file at a time, and sends back events.",
    exchange: "↓ calls from the test file &emsp; ↑ outcomes",
    folders: {
      "src/worker":
        "One file's run: set-up, console output, stray errors, snapshot files",
      "src/loader": "Resolves, compiles and evaluates modules, and swaps in mocks",
      "src/isolation": "Puts back what a file changed, or says that the worker is spoilt",
      "src/environments": "Gives a file the globals of jsdom or happy-dom",
      "src/browser": "Starts Chromium, and serves it a file's modules",
      "src/page": "Runs in the browser's page: fetches modules, and calls the worker",
    },
  },
  {
    title: "The core",
    note: "What a test file imports. It runs in a worker or in a page.",
    folders: {
      "src/suite": "Collects the tree of suites and tests, and walks it with its hooks",
      "src/expect":
        "Assertions: equality, negation, promises, and the ledger of failures",
      "src/expect/matchers": "The built-in matchers, as tables of functions",
      "src/mock": "The vi object: spies, the fake clock and stubs",
      "src/snapshot":
        "Prints values, compares them with stored text, and edits inline calls",
      "src/fixtures": "Sets up what a test asks for, and tears it down",
    },
  },
  {
    title: "Around them",
    note: "Loose files, directly in src.",
    folders: {
      src: "The entry points, and the types and helpers that the layers share",
    },
  },
];
