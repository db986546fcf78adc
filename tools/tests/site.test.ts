import { expect, test } from "bun:test";
import { findStage } from "../course/stages.ts";
import { expandPage } from "../site/directives.ts";
import { Snippets } from "../site/snippets.ts";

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
