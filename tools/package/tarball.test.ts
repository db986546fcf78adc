import { afterAll, beforeAll, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { prepareReference } from "../compat/prepare.ts";
import { checksOf, runChecks } from "../course/run-checks.ts";
import { makeScratch, removeScratch } from "../course/scratch.ts";
import { BUN, listStages, readManifest, ROOT } from "../course/stages.ts";
import { writeTree } from "../course/tree.ts";

const newest = listStages().at(-1);
const project = makeScratch("package");
const cli = join(project, "node_modules", "runlet", "dist", "cli.js");
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

function run(command, cwd = project) {
  const { stdout, stderr, exitCode } = Bun.spawnSync(command, { cwd });
  if (exitCode !== 0) throw new Error(`${command.join(" ")}\n${stdout}${stderr}`);
  return String(stdout);
}

const dom = (name) => `// @vitest-environment ${name}
test("has a clean DOM", () => {
  expect(document.createElement("video")).toBeInstanceOf(HTMLElement);
  expect("mark" in HTMLVideoElement.prototype || "mark" in Navigator.prototype).toBe(false);
  for (const { prototype } of [HTMLVideoElement, Navigator]) Object.assign(prototype, { mark: 1 });
});`;

const FILES = {
  "package.json": `{ "type": "module" }`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: "preserve",
      types: ["node", "runlet/globals"],
    },
  }),
  "runlet.config.ts": `import { defineConfig } from "runlet/config";
    export default defineConfig({ test: { globals: true, maxWorkers: 1 } });`,
  "tool.ts": `import { startRunlet } from "runlet/node"; export const passed: boolean = (await startRunlet()).passed;`,
  "sum.ts": "export const sum = (a: number, b: number): number => a + b;",
  "sum.test.ts": `import { type Mock } from "runlet"; import { sum } from "./sum";
    vi.mock("./sum", { spy: true });
    test("adds", () => {
      expect(sum(1, 2)).toMatchInlineSnapshot("3");
      expect(sum as Mock).toHaveBeenCalledOnce();
      // @ts-expect-error The types are real, and not any.
      vi.mocked(sum).mockReturnValue("3");
    });`,
  "a.test.ts": dom("jsdom"),
  "b.test.ts": dom("happy-dom"),
  "c.test.ts": dom("happy-dom"),
};

beforeAll(() => {
  writeTree(project, new Map(Object.entries(FILES)));
  run(["npm", "pack", "--pack-destination", project], ROOT);
  const tarball = `./runlet-${manifest.version}.tgz`;
  run(["npm", "install", tarball, "jsdom@26", "happy-dom@20", "@types/node@20"]);
}, 300_000);
afterAll(() => removeScratch(project));

test("the package has the newest stage's version and dependencies", () => {
  const { version, dependencies, devDependencies } = readManifest(newest);
  const forRunning = Object.entries(manifest.dependencies).filter(
    ([name]) => !name.startsWith("@types/"),
  );
  expect([manifest.version, Object.fromEntries(forRunning)]).toEqual([
    version,
    dependencies,
  ]);
  // From a git URL, npm builds it with the root's packages alone.
  const { jsdom: _, ...forBuilding } = devDependencies;
  expect({ ...manifest.dependencies, ...manifest.devDependencies }).toMatchObject(
    forBuilding,
  );
});

test("it runs a project on Node and on Bun, and neither undoes the other's cache", () => {
  const cache = join(project, "node_modules", ".cache", "runlet");
  const entries = () =>
    readdirSync(cache)
      .filter((name) => name !== "durations.json")
      .map((name) => readFileSync(join(cache, name), "utf8"))
      .sort();
  expect(run(["npx", "--no", "runlet", "run"])).toContain("Tests: 4 passed");
  const fromNode = entries();
  expect(run([BUN, cli, "run"])).toContain("Tests: 4 passed");
  expect(fromNode).not.toBeEmpty();
  expect(entries()).toEqual(expect.arrayContaining(fromNode));
});

test("its types serve that project", () => {
  expect(run(["node", join(ROOT, "node_modules", "typescript", "bin", "tsc")])).toBe("");
});

// Bundling can change behaviour, and so can Node. The stages are checked with neither.
test.each(listStages().filter(({ number }) => number >= "06"))(
  "on Node, its command keeps the promises of $name",
  async (stage) => {
    const job = {
      checks: checksOf(stage),
      folder: newest.folder,
      command: ["node", cli],
    };
    expect((await runChecks(job)).failures).toEqual([]);
  },
);

// Bytecode is saved only on a newer Node than this machine need have.
test.each(listStages().filter(({ number }) => ["18", "26"].includes(number)))(
  "on Node 24, with saved bytecode, it keeps the promises of $name",
  async (stage) => {
    const job = {
      checks: checksOf(stage),
      folder: newest.folder,
      command: [prepareReference().node, cli],
      section: /Also in this stage/,
    };
    expect((await runChecks(job)).failures).toEqual([]);
  },
);
