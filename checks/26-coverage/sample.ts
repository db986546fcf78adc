import { basename } from "node:path";
import { uses } from "../support/command.ts";

export const file = (call) =>
  `${uses("test")} import { size } from "./src/size.ts"; test("t", () => { ${call} });`;
export const FILES = {
  "src/size.ts": [
    "interface Box { label: 'é😀' }",
    "export const size = (n: number): string => {",
    "  if (n < 0) throw new Error('negative');",
    "  if (n > 9) {",
    "    return 'large';",
    "  }",
    "  return n === 0 ? 'none' : 'small';",
    "};",
    "export function unused(): void { size(1); }",
    "/* v8 ignore next */",
    "export function ignored(): void { size(2); }",
  ].join("\n"),
  "src/never.ts": "export const never = 1;",
  "src/skipped.ts": "export const skipped = 1;",
  "a.test.ts": file("size(10); size(10);"),
  "b.test.ts": file("size(1);"),
};
export const FLAGS = [
  "--coverage",
  "--coverage.include=src",
  "--coverage.exclude=**/skipped.ts",
];

export function countsIn(project) {
  const entries = Object.values(JSON.parse(project.read("coverage/coverage-final.json")));
  return entries.map(({ path, s, f, b, statementMap }) => ({
    name: basename(path),
    statements: Object.keys(s)
      .map((key) => `${statementMap[key].start.line}:${s[key]}`)
      .join(" "),
    functions: Object.values(f),
    branches: Object.values(b),
  }));
}

export const COUNTS = [
  { name: "never.ts", statements: "1:0", functions: [], branches: [] },
  {
    name: "size.ts",
    statements: "2:2 3:3 3:0 4:3 5:2 7:1 9:0",
    functions: [3, 0],
    branches: [
      [0, 3],
      [2, 1],
      [0, 1],
    ],
  },
];
