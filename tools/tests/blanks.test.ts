import { expect, test } from "bun:test";
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser } from "acorn";
import { blanksIn, blankSteps, fillIn } from "../course/blanks.ts";
import { parseSteps } from "../course/lessons.ts";
import { parse } from "../course/parse.ts";

const SOURCE = `/** Says “hello”. */
export function plain(a: string): string;
export function plain(a: any): any {
  return "ANSWER" + a;
}
export const arrow = (a: number): object => ({ ANSWER: a });
export class Box extends Error {
  constructor() {
    super("box");
    this.name = "ANSWER";
  }
  get size(): string {
    return "ANSWER";
  }
}
export const table = {
  method(): string {
    return "ANSWER";
  },
  property: (): string => "ANSWER",
} satisfies object;
export function outer(): unknown {
  function nested(): string {
    return "ANSWER";
  }
  return nested;
}
`;
const CHAPTER = `### Step 1: Functions
@step src/a.ts plain \`arrow\`
### Step 2: Members
@step src/a.ts Box:constructor Box:size
@step src/a.ts table:method table:property outer:nested
\`\`\`md
### Step 9: Only an example
\`\`\`
`;
const acorn = (_, text) =>
  Parser.extend(tsPlugin()).parse(text, {
    ecmaVersion: "latest",
    sourceType: "module",
    locations: true,
    preserveParens: true,
  });

test.each([
  ["oxc", parse],
  ["acorn", acorn],
])("with %s, every kind of function is blanked and filled in again", (_, parser) => {
  const stage = new Map([["src/a.ts", SOURCE]]);
  const steps = parseSteps("03", CHAPTER);
  const blank = blankSteps(stage, steps, parser);
  expect(blank.get("src/a.ts")).not.toContain("ANSWER");
  expect(blank.get("src/a.ts")).toContain(`  constructor() {
    super("box");
    // TODO 03.2: Members
    throw new Error("TODO 03.2: constructor is not written yet");
  }`);
  expect(blanksIn(stage, steps, parser)).toEqual([]);
  expect(blanksIn(blank, steps, parser)).toHaveLength(7);
  expect(fillIn(blank, blanksIn(blank, steps, parser), stage, parser)).toEqual(stage);
});

test.each([
  ["### Step 2: A\n@step a.ts a", "should be step 1"],
  ["### Step 1: A", "has no @step line"],
  ["### Step 1: A\n@step a.ts", "needs a path and a name"],
  ["### Step 1: A\n@step a.ts a\n## Run it\n@step a.ts b", "is not under"],
  ["### Step 1: A\n@step a.ts a\n### Step 2: B\n@step a.ts a:b", "twice"],
])("a chapter with %j is refused", (markdown, message) => {
  expect(() => parseSteps("03", markdown)).toThrow(message);
});
