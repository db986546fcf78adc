// A course of four tiny stages, for testing the commands.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../course/stages.ts";
import { bun, makeFolder } from "./support.ts";

export const DOUBLE = `export function double(n: number): number {
  return n * 2;
}`;
export const LABEL = `export function label(n: number): string {
  const word = "item";
  const gap = " ";
  return n + gap + word;
}`;
export const SHOUT = `export function shout(text: string): string {
  return text.toUpperCase();
}`;
export const TABLE = `export const table = {
  half(n: number): number {
    return n / 2;
  },
};`;
const QUAD = `export function quad(n: number): number {
  return twice(double, n);
}`;
const TWICE = `export function twice(fn: (n: number) => number, n: number): number {
  return fn(fn(n));
}`;

const file = (...parts) => `${parts.join("\n\n")}\n`;

const FIRST = { "src/index.ts": file(DOUBLE, LABEL, SHOUT, TABLE) };
// double moves, label and table change, and shout is a step again.
const SECOND = {
  "src/index.ts": file(
    'import { double } from "./numbers/double.ts";\nimport { twice } from "./twice.ts";',
    "export { double };",
    LABEL.replace('"item"', 'n === 1 ? "item" : "items"'),
    SHOUT.replace("Case()", 'Case() + "!"'),
    TABLE.replace("{\n", "{\n  zero: 0,\n"),
    QUAD,
  ),
  "src/numbers/double.ts": file(DOUBLE),
  "src/twice.ts": file(TWICE),
};
const THIRD = {
  ...SECOND,
  "src/index.ts": `${SECOND["src/index.ts"]}\nexport const one = (): number => 1;\n`,
};
const FOURTH = {
  ...THIRD,
  "src/index.ts": `${THIRD["src/index.ts"]}\nexport const two = (): number => 2;\n`,
};

/** For each: its source, and for each section its heading, its claim and what is to write. */
const STAGES = {
  "00-first": [
    FIRST,
    ["Step 1: Double", "same(runlet.double(4), 8)", "double table:half"],
    ["Step 2: Label", 'same(runlet.label(runlet.double(0.5)), "1 item")', "label"],
    ["Step 3: Shout", 'same(runlet.shout("a")[0], "A")', "shout"],
  ],
  "01-second": [
    SECOND,
    ["Step 1: Exclaim", 'same(runlet.shout(`${runlet.quad(1)}`), "4!")', "shout"],
    ["Step 2: Quad", "same(runlet.quad(2), 8)", "quad"],
    ["Supplied", 'same(runlet.label(2), "2 items")'],
  ],
  "02-third": [THIRD, ["Step 1: One", "same(runlet.one(), 1)", "one"]],
  "03-last": [FOURTH, ["Step 1: Two", "same(runlet.two(), 2)", "two"]],
};

const support = (name) =>
  JSON.stringify(pathToFileURL(join(ROOT, "checks/support", name)).href);

function filesOf([name, [source, ...sections]]) {
  const manifest = {
    type: "module",
    scripts: { example: name },
    dependencies: { [`for-${name}`]: "1.0.0" },
  };
  const chapter = sections.map(
    ([heading, , names]) =>
      `### ${heading}\n\n${names ? `@step src/index.ts ${names}` : ""}`,
  );
  const checks = sections.map(
    ([heading, claim]) =>
      `section("${heading}");\ncheck("${heading} holds", () => {\n  ${claim};\n});`,
  );
  const imports = `import { check, same, section } from ${support("check.ts")};\nimport { runlet } from ${support("runner.ts")};`;
  return [
    ...Object.entries(source).map(([path, text]) => [`impls/${name}/${path}`, text]),
    [`impls/${name}/package.json`, JSON.stringify(manifest)],
    [`impls/${name}/tsconfig.json`, "{}\n"],
    [`impls/${name}/example/${name}.ts`, "// An example\n"],
    [`docs/stages/${name}.md`, file(...chapter)],
    [`checks/${name}/all.test.ts`, file(imports, ...checks)],
  ];
}

/** Makes the course and a reader's folder, and gives a way to run commands on that folder. */
export function makeCourse(readersFiles = []) {
  const root = makeFolder(Object.entries(STAGES).flatMap(filesOf));
  const folder = makeFolder(readersFiles);
  const env = { RUNLET_COURSE: root };
  function run(command, number, ...flags) {
    if (["next", "start"].includes(command)) flags.push("--no-install");
    return bun(
      ["tools/course.ts", command, ...(number ? [number] : []), folder, ...flags],
      ROOT,
      env,
    );
  }
  return { root, folder, env, run };
}
