import { afterAll, beforeAll, expect, test } from "bun:test";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
  "merged.config.ts": `/// <reference types="runlet/config" />
    import { defineConfig, mergeConfig, type UserConfig } from "runlet/config";
    const base: UserConfig = { resolve: { alias: {} }, test: { retry: 1 } };
    export default defineConfig(({ mode }) => mergeConfig(base, { test: { name: mode } }));
    // @ts-expect-error There is no Vite here, and the types are still not any.
    defineConfig({ test: 1 });`,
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

test("a module that Node loads for a test gets the same runner as the test", () => {
  const root = join(project, "native");
  const files = {
    "declares.mjs": `import { test } from "runlet"; test("declared by Node", () => {});`,
    "a.check.js": `require("./declares.mjs");`,
    "runlet.config.js": `export default { test: { include: ["*.check.js"] } };`,
  };
  writeTree(root, new Map(Object.entries(files)));
  expect(run(["node", cli, "run"], root)).toContain("Tests: 1 passed");
});

test("damage to the runner's own bytecode changes nothing", () => {
  const cache = join(project, "bytecode");
  const env = { ...process.env, NODE_COMPILE_CACHE: cache };
  const start = () =>
    String(
      Bun.spawnSync([prepareReference().node, cli, "run"], { cwd: project, env }).stdout,
    );
  start();
  const entries = readdirSync(cache, { recursive: true }).filter((name) =>
    /runlet-/.test(name),
  );
  expect(entries).toHaveLength(2);
  for (const path of entries.map((name) => join(cache, name)))
    writeFileSync(
      path,
      readFileSync(path, "latin1").replaceAll("passed", "broken"),
      "latin1",
    );
  expect(start()).toContain("Tests: 4 passed");
}, 300_000);

test("its types serve that project", () => {
  expect(run(["node", join(ROOT, "node_modules", "typescript", "bin", "tsc")])).toBe("");
});

test("the types of a config need no other entry point", () => {
  const tsc = join(ROOT, "node_modules", "typescript", "bin", "tsc");
  const flags =
    "--ignoreConfig --noEmit --strict --module preserve --target es2022 --types node";
  expect(run(["node", tsc, ...flags.split(" "), "merged.config.ts"])).toBe("");
});

const VITE_PROJECT = {
  "package.json": JSON.stringify({
    type: "module",
    devDependencies: {
      "@testing-library/dom": "10",
      // Its range for the peer vitest leaves out our version.
      "@testing-library/jest-dom": "8",
      "@types/node": "20",
      jsdom: "26",
      vite: manifest.devDependencies.vite,
      vitest: `file:../runlet-${manifest.version}.tgz`,
    },
    overrides: { vitest: "$vitest" },
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: "preserve",
      types: ["node", "vitest/globals", "vitest/importMeta", "vitest/jsdom"],
    },
  }),
  "index.html": `<script type="module" src="./main.ts"></script>`,
  "main.ts": `export const word = "built"; document.title = word;
    import.meta.vitest?.test("in source", () => expect(word).toBe("built"));`,
  "vite.config.ts": `/// <reference types="vitest/config" />
    import { defineConfig } from "vite";
    export default defineConfig({ ssr: { noExternal: true }, test: { globals: true } });`,
  "vitest.config.ts": `import { configDefaults, defineConfig, mergeConfig } from "vitest/config";
    import base from "./vite.config";
    export default mergeConfig(base, defineConfig({ test: {
      environment: "jsdom", globalSetup: "./global.ts", includeSource: ["main.ts"],
      exclude: [...configDefaults.exclude, "e2e/**"],
      reporters: ["default", { onTestRunEnd: (modules) => console.log("modules:", modules.length) }],
    } }));`,
  "build.config.ts": `import { defineConfig, mergeConfig } from "vitest/config";
    import base from "./vite.config";
    export default defineConfig(({ command }) => {
      const merged = mergeConfig(base, { ssr: { noExternal: ["a"] } });
      console.log(command, "noExternal:", JSON.stringify(merged.ssr?.noExternal));
      return { ...merged, test: { projects: [{ plugins: [{ name: "a", load: (id) => id }] }] } };
    });
    // @ts-expect-error Vite's keys have Vite's types.
    defineConfig({ base: 1 });`,
  "global.ts": `import type { TestProject } from "vitest/node";
    declare module "vitest" { interface ProvidedContext { port: number } }
    export default (project: TestProject) => project.provide("port", 80);`,
  "page.test.ts": `import "@testing-library/jest-dom/vitest";
    import { inject, type MockContext, type TestOptions } from "vitest";
    const options: TestOptions = { retry: 0 };
    test("has the matchers of a package", options, () => {
      expect(jsdom.window.document.body).toBeInTheDocument();
      expect([document.body]).toEqual([expect.toBeVisible()]);
      expect("chai").include("ai");
      const { calls }: MockContext = vi.fn().mock;
      expect([calls.length, inject("port").toFixed()]).toEqual([0, "80"]);
      // @ts-expect-error The augmentation has not made every name a matcher.
      expect(() => expect(1).toBeNothing()).toThrow();
    });`,
};

test("under the name vitest, it serves Vite, the compiler and a package's matchers", () => {
  const app = join(project, "app");
  writeTree(app, new Map(Object.entries(VITE_PROJECT)));
  try {
    run(["npm", "install", "--ignore-scripts"], app);
    expect(
      run(["node", join(ROOT, "node_modules", "typescript", "bin", "tsc")], app),
    ).toBe("");
    const vite = join(app, "node_modules", "vite", "bin", "vite.js");
    expect(run(["node", vite, "build", "--config", "build.config.ts"], app)).toContain(
      "build noExternal: true",
    );
    const output = run(["npx", "--no", "runlet", "run"], app);
    expect(output).toContain("Tests: 2 passed");
    expect(output).toContain("modules: 2");
  } finally {
    rmSync(app, { recursive: true, force: true });
  }
}, 300_000);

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
