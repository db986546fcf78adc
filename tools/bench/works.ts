import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { prepareSuite, WORKSPACE } from "../compat/prepare.ts";
import { SUITES } from "../compat/suites.ts";
import { writeTree } from "../course/tree.ts";
import type { Work } from "./runners.ts";

export function generate(name: string, files: [path: string, text: string][]): Work {
  const folder = join(WORKSPACE, name);
  rmSync(folder, { recursive: true, force: true });
  // Both runners keep their caches in here.
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  writeTree(folder, new Map([["package.json", '{ "type": "module" }'], ...files]));
  return { folder };
}

/** TypeScript modules, each with a test file of ten tests. */
export function smallFiles(count: number): Work {
  const pairs = Array.from({ length: count }, (_, id): [string, string][] => [
    [`src/order-${id}.ts`, orderModule(id)],
    [`src/order-${id}.test.ts`, orderTests(id)],
  ]);
  return generate(`small-${count}`, pairs.flat());
}

function orderModule(id: number): string {
  return `export interface Order { id: number; lines: number[]; total: number }
export function order(lines: number[]): Order {
  return { id: ${id}, lines, total: lines.reduce((sum, line) => sum + line, 0) };
}
`;
}

function orderTests(id: number): string {
  const tests = Array.from(
    { length: 10 },
    (_, n) => `test("adds ${n} to one", () => {
  expect(order([1, ${n}])).toEqual({ id: ${id}, lines: [1, ${n}], total: ${n + 1} });
});
`,
  );
  return `import { expect, test } from "vitest";
import { order } from "./order-${id}";
${tests.join("")}`;
}

const realSuite = (name: string): string =>
  prepareSuite(SUITES.find((suite) => suite.name === name)!);

export function zod(): Work {
  const folder = realSuite("zod");
  const paths = { zod: ["./src/index.ts"], "zod/*": ["./src/*"] };
  const aliases = JSON.stringify({ compilerOptions: { paths } });
  writeTree(folder, new Map([["aliases.json", aliases]]));
  return { folder, bunFlags: ["--tsconfig-override=aliases.json"] };
}

export const JSDOM_FOR_BUN = `import { JSDOM } from "jsdom";
const options = { url: "http://localhost:3000", pretendToBeVisual: true };
const { window } = new JSDOM("<!DOCTYPE html>", options);
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis)) globalThis[name] = window[name];
globalThis.window = globalThis;
`;

export function tldrawUtils(): Work {
  const folder = realSuite("tldraw-utils");
  writeTree(folder, new Map([["dom.mjs", JSDOM_FOR_BUN]]));
  return { folder, bunFlags: ["--preload=./dom.mjs"] };
}

/** One test, which times its own assertions and leaves the figure in a file. */
export function timedInside(name: string, setUp: string, assertions: string): Work {
  const source = `import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
test("${name}", () => {
  const range = (length, make) => Array.from({ length }, (_, index) => make(index));
  const row = (id) => ({ id, name: "row " + id, tags: ["a", "b"], isOpen: id % 2 === 0 });
  ${setUp}
  const began = performance.now();
  ${assertions}
  writeFileSync("milliseconds", String(performance.now() - began));
}, 300_000);
`;
  return generate(name, [["timed.test.js", source]]);
}

export function opposedSets(size: number): Work {
  return timedInside(
    `sets-${size}`,
    `const [a, b] = [new Set(range(${size}, row)), new Set(range(${size}, row).reverse())];`,
    "expect(a).toEqual(b);",
  );
}
