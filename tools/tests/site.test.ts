import { expect, test } from "bun:test";
import { findStage } from "../course/stages.ts";
import { parseAnsi } from "../site/ansi.ts";
import { checkDescriptions, surveyFolders } from "../site/architecture.ts";
import { expandPage } from "../site/directives.ts";
import { playgroundData, withPlayground } from "../site/playground.ts";
import { describeMinutes } from "../site/reading-time.ts";
import { Snippets } from "../site/snippets.ts";
import { drawTerminal } from "../site/svg.ts";

const source = `import { x } from "./x.ts";

/** The tick is ✓, which takes three bytes. */
export const tick = "✓✓✓✓✓✓✓✓✓✓✓✓✓✓✓✓";

function first() {}
first();

// About the second.
function second() {}
`;
const snippets = (before = []) =>
  new Snippets(new Map([["src/a.ts", source]]), new Map(before));

test("a declaration comes with its comment, and the first with the imports", () => {
  const page = snippets();
  expect(page.code("src/a.ts", ["second"])).toBe(
    'import { x } from "./x.ts";\n\n// About the second.\nfunction second() {}',
  );
  expect(page.code("src/a.ts", ["first"])).toBe("function first() {}\nfirst();");
});

test("a member of a declaration can be shown alone", () => {
  const files = new Map([["a.ts", "const table = {\n  one: 1,\n  two() {\n  },\n};\n"]]);
  expect(new Snippets(files, new Map()).code("a.ts", ["table:two"])).toBe(
    "  two() {\n  },",
  );
});

test("a name or a file that is gone is an error", () => {
  expect(() => snippets().code("src/a.ts", ["third"])).toThrow(
    "no declaration named third",
  );
  expect(() => snippets().code("src/b.ts", [])).toThrow("no file src/b.ts");
});

test("every added line and deleted file must be accounted for", () => {
  const page = snippets([["src/old.ts", "gone"]]);
  page.code("src/a.ts", ["tick", "first"]);
  expect(page.unaccounted("")).toEqual(["src/a.ts:9", "src/old.ts (deleted)"]);
  page.code("src/a.ts", ["second"]);
  expect(page.unaccounted("Delete `src/old.ts`.")).toEqual([]);
  expect(() => expandPage("@changes", findStage("00"))).toThrow(
    "does not show: src/index.ts",
  );
});

test("output comes from a real run, whose exit code must be the stated one", () => {
  expect(expandPage("@run on=00 exit=1 bun example/slug.test.ts")).toContain(
    "3 passed, 1 failed",
  );
  expect(() => expandPage("@run on=00 bun example/slug.test.ts")).toThrow("exited 1");
});

test("a mistyped directive is an error", () => {
  expect(() => expandPage("@cdoe src/index.ts")).toThrow("@cdoe");
  expect(() => expandPage("@run exti=1 bun x.ts")).toThrow("exti");
});

test("a playground goes before the exercises of a stage that can run in a page", () => {
  const chapter = "# Title\n\n## Exercises\n";
  expect(withPlayground(chapter, findStage("14"))).toMatch(
    /<Playground stage="14" \/>\n\n## Exercises/,
  );
  expect(withPlayground(chapter, findStage("15"))).toBe(chapter);
  expect(() => withPlayground("# Title", findStage("00"))).toThrow("Exercises");
});

test("a playground offers no command that it cannot run, and holds no solution", () => {
  const { source, checkFiles } = playgroundData(findStage("07"));
  expect(source.commands[0]).toBe("src/cli.ts run --root example");
  expect(source.commands).not.toContain("example/run.ts");
  expect(Object.keys(checkFiles).filter((path) => path.endsWith(".patch"))).toEqual([]);
});

test("a folder's chapters and imports are read from the stages", () => {
  const [early, late] = [{ number: "00" }, { number: "01" }];
  const main =
    'import "../b/x.ts"; import type { T } from "../c/x.ts"; import("../d/x.ts");';
  const folders = surveyFolders(
    new Map([
      [early, new Map([["src/a/old.ts", ""]])],
      [
        late,
        new Map([
          ["src/a/new.ts", main],
          ["src/a/old.ts", ""],
        ]),
      ],
    ]),
  );
  expect(folders.get("src/a")).toMatchObject({
    builtIn: [early, late],
    imports: ["src/b", "src/c", "src/d"],
  });
});

test("every folder needs a description, and every description a folder", () => {
  const layers = [{ folders: { "src/a": "About a" } }];
  expect(() => checkDescriptions(["src/a", "src/b"], layers)).toThrow(
    "description of src/b",
  );
  expect(() => checkDescriptions([], layers)).toThrow("src/a, which is gone");
  expect(expandPage("@architecture")).toContain("/stages/15-module-loader");
});

test("a reading time is rounded to five minutes", () => {
  expect([1, 58, 93].map(describeMinutes)).toEqual(["5 min", "1 h", "1 h 35 min"]);
});

test("styles nest and end as in a terminal, and other escapes are dropped", () => {
  expect(parseAnsi("\x1b[1;31ma\x1b[32mb\x1b[22m\x1b[Kc\x1b[0m\x1b[38;5;31md")).toEqual([
    { text: "a", styles: ["bold", "red"] },
    { text: "b", styles: ["bold", "green"] },
    { text: "c", styles: ["green"] },
    { text: "d", styles: [] },
  ]);
});

test("the picture of a terminal keeps colours across lines, and text as text", () => {
  const svg = drawTerminal("\x1b[31m<a>\nb", "Title");
  expect(svg).toContain('<tspan class="red">&#60;a&#62;</tspan>');
  expect(svg).toContain('<tspan class="red">b</tspan>');
});

test("a directive inside a fenced block is left as it is", () => {
  const page = "Write this:\n\n```md\n@step src/index.ts runTest\n```\n\nThat is all.\n";
  expect(expandPage(page)).toBe(page);
});
