import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { parseSteps } from "../course/lessons.ts";
import { findStage, ROOT } from "../course/stages.ts";
import { withoutAnswers } from "../site/answers.ts";
import { expandPage } from "../site/directives.ts";
import { withEdits } from "../site/highlight.ts";
import { measure } from "../site/measure.ts";
import { takeAnchors } from "../site/parts.ts";
import { minutesToRead } from "../site/reading-time.ts";
import { Snippets } from "../site/snippets.ts";

const stage = findStage("01");
const lesson = readFileSync(
  `${ROOT}/tools/tests/fixtures/lesson-site/stages/${stage.name}.md`,
  "utf8",
);

const source = `import { log } from "./log.ts";

/** Adds up ✓✓✓✓✓✓✓✓. */
export function sum(list) {
  let total = 0;

  // One at a time.
  for (const item of list) {
    total += item;
  }
  return total;
}

export const unit = 1;
`;
const steps = parseSteps("07", "### Step 1: Add up\n@step src/a.ts sum");
const snippets = (before?) =>
  new Snippets(
    new Map([["src/a.ts", source]]),
    new Map(before ? [["src/a.ts", before]] : []),
    steps,
  );
const part = (text, page = snippets()) =>
  page.part("src/a.ts", "sum", takeAnchors(` ${text}`).anchors);

test("a step shows the comment, the signature and a blank, and leaves the body unshown", () => {
  const page = snippets();
  expect(page.blanks("src/a.ts", ["sum"])).toMatch(
    /^\/\*\* Adds.*\nexport function sum\(list\) \{\n {2}\/\/ TODO 07.1: Add up\n {2}throw .*\n\}$/,
  );
  page.supplied("src/a.ts");
  expect(page.unaccounted("")).toEqual(["src/a.ts:5"]);
  part("before `for (`", page);
  expect(page.unaccounted("")).toEqual(["src/a.ts:7"]);
  part("from `for (`", page);
  expect(page.unaccounted("")).toEqual([]);
});

test("a part is found by its text, and has the comment above it", () => {
  const loop =
    "  // One at a time.\n  for (const item of list) {\n    total += item;\n  }";
  expect(part("at `for (`")).toBe(loop);
  expect(part("from `for (` before `return`")).toBe(loop);
  expect(part("at `+=`")).toBe("    total += item;");
  expect(takeAnchors(" a.ts f at `` `x` ``").anchors).toEqual({ at: "`x`" });
});

test.each([
  ["from `while`", "No line of sum in src/a.ts has `while`"],
  ["from `unit`", "No line of sum"],
  ["from `total`", "More than one line of sum"],
  ["from `return` before `for (`", "Nothing of sum"],
  ["at `One at`", "No statement"],
  ["at `for (` before `return`", '"at" cannot go with'],
])("the part %s is an error", (text, message) => {
  expect(() => part(text)).toThrow(message);
});

test("supplied code leaves out the lesson, in a new file and in an edit", () => {
  expect(snippets().supplied("src/a.ts")).toMatchObject({
    kind: "new",
    text: ' import { log } from "./log.ts";\n ⋮\n export const unit = 1;',
  });
  const before = source.replace("total = 0", "total = 5").replace("unit = 1", "unit = 2");
  const page = snippets(before);
  expect(page.supplied("src/a.ts").text).toBe(
    "-export const unit = 2;\n+export const unit = 1;",
  );
  expect(page.unaccounted("")).toEqual(["src/a.ts:5"]);
  expect(page.diff("src/a.ts", ["sum"])).toMatch(
    /^-  let total = 5;\n\+  let total = 0;/m,
  );
  expect(page.unaccounted("")).toEqual([]);
  expect(() => page.supplied("src/a.ts")).toThrow("nothing more");
});

test("a reader who hides the answers is left the tasks, and none of their code", () => {
  const page = expandPage(lesson, stage);
  const hidden = withoutAnswers(page);
  for (const secret of ["JSON.stringify(value)", "pass !== isNot", "toBeBetween"]) {
    expect(page).toContain(secret);
    expect(hidden).not.toContain(secret);
  }
  for (const kept of ["TODO 01.2", "check 01 --step 2", "solve 01 --step 2", "toBeFalsy"])
    expect(hidden).toContain(kept);
});

test.each([
  ["no @check", "@check\n", "", /"Step 1: Show a value" needs @step, @answer and @check/],
  ["a stray @answer", "## Exercises", "$&\n@answer", /"Exercises" is no step/],
  ["no sentence", / A puzzle.*/, "", /src\/warm-up.ts needs a sentence/],
  ["an unshown line", /@code .* from .*/, "", /does not show: src\/expect.ts:\d+/],
  ["too few words", /^[A-Z].*/gm, "", /has \d+ words of prose to 17 lines .* needs 102/],
  [
    "a long block",
    "## Exercises",
    `\`\`\`ts\n${"line();\n".repeat(31)}\`\`\`\n$&`,
    /block of 31 lines .* starts "line\(\);"/,
  ],
])("a lesson with %s is refused", (_, from, to, message) => {
  expect(() => expandPage(lesson.replace(from, to), stage)).toThrow(message);
});

test("what is folded is not measured, and output is not code", () => {
  const page = [
    "one two",
    ":::: details Three",
    "::: tip\nfolded\n:::",
    "```ts\nfolded();\n:::\n```",
    "::::",
    "```ansi\noutput\n```",
    "````ts\na();\n\n```\n````",
  ].join("\n");
  expect(measure(page)).toMatchObject({
    words: 3,
    linesOfCode: 2,
    blocks: { length: 2 },
  });
  expect(minutesToRead(page)).toBe(3 / 200 + 2 / 20);
});

test("each side of an edit is coloured as code of its own", () => {
  const asked = [];
  const highlight = withEdits((code, language) => {
    asked.push([language, code]);
    return `<pre><code>${code.replace(/^.*$/gm, '<span class="line">$&</span>')}</code></pre>`;
  });
  const html = highlight(" a\n-b\n+c\n ⋮\n  */\n+d\n", "diff", "ts");
  expect(asked).toEqual([
    ["ts", "a\nc"],
    ["ts", "a\nb"],
    ["ts", "/*\n */\nd"],
  ]);
  const lines = [...html.matchAll(/class="line ?(.*?)">(.*?)\n?<\/span>/g)];
  expect(lines.map(([, kind, text]) => `${kind}:${text}`)).toEqual([
    ":a",
    "diff remove:b",
    "diff add:c",
    "gap:",
    ": */",
    "diff add:d",
  ]);
});
