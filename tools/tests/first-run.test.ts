import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../course/stages.ts";
import { readTree } from "../course/tree.ts";
import { bun } from "./support.ts";

const project = join(ROOT, "docs", "demos", "first-run");
const contents = () => [readdirSync(project), readTree(project)];

test("the first run passes, measures coverage, writes nothing and says what is next", () => {
  const before = contents();
  const { code, output } = bun(["tools/start.ts"], ROOT, { CI: "" });
  expect(output).toMatch(/Files: 3 passed, 0 failed.*checkout\.ts +\|.*What next/s);
  expect(output).toContain("npm run course -- next 00");
  expect(code).toBe(0);
  expect(contents()).toEqual(before);
});

test("a run that fails passes its exit code on", () => {
  const { code, output } = bun(["tools/start.ts", "--coverage.thresholds.lines=100"]);
  expect(output).toContain("checkout.ts");
  expect(output).not.toContain("What next");
  expect(code).toBe(1);
});
