import { type OptionTable, TEXT } from "./option.ts";

export const SELECTION_OPTIONS = {
  related: { kind: "list", command: "Run the test files that import these source files" },
  list: { kind: "switch", command: "Name the tests that would run" },
  filesOnly: { kind: "switch", help: "With list: name the files, and load none" },
  json: {
    kind: "switch",
    valueGoesTo: "jsonFile",
    help: "With list: print JSON. --json=path writes it",
  },
  jsonFile: TEXT,
} as const satisfies OptionTable;
