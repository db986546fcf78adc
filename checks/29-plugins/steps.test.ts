import { check, contains, lacks, same, section } from "../support/check.ts";
import { exitsWithFailure, succeeds } from "../support/command.ts";
import { LATE, passes, SHOUT, testFile, testsIn, withPlugins } from "./sample.ts";

section("Step 1: Ask the host, and wait");

check(
  "a worker waits for a slow plugin, and is given its answers and its errors",
  async () => {
    const slow = `{ name: "slow", async load(id) {
    if (id.endsWith("slow.js")) await new Promise((done) => setTimeout(done, 3500));
  }, resolveId(id) {
    if (id === "refused") throw Object.assign(new Error("Not that one"), { code: "NO" });
  } }`;
    const project = withPlugins(
      slow,
      {
        "slow.js": "export default 7;",
        "a.test.ts": testFile(
          "a",
          `import seven from "./slow.js";
        const error = await import("refused").catch((thrown) => thrown);`,
          `expect(seven).toBe(7);
        await expect(import("./none.js")).rejects.toThrow("Cannot find module");
        expect(error).toBeInstanceOf(Error);
        expect(error).toMatchObject({ message: expect.stringContaining("Not that one"), code: "NO" })`,
        ),
      },
      "test: { testTimeout: 500, hookTimeout: 500 }",
    );
    await passes(project);
  },
);

check("an endless loop after an answer is still stopped", async () => {
  // It does end, so that a runner which fails this leaves no process spinning.
  const loop = "for (const end = Date.now() + 15_000; Date.now() < end; );";
  const files = { "a.test.ts": testFile("a", loop) };
  const run = await withPlugins(
    SHOUT,
    files,
    "test: { testTimeout: 1, hookTimeout: 1 }",
  ).run(["run"]);
  exitsWithFailure(run);
  contains(run.output, "endless loop");
});

section("Step 2: Resolve an import");

check(
  "plugins resolve imports, to files, to parts of them and to virtual modules",
  async () => {
    const plugin = `{ name: "ids", enforce: "pre",
    resolveId(id, importer) {
      if (id === "virtual:a/b?c") return "\\0a/b?c";
      if (id === "virtual:from") return "\\0from:" + (importer === "\\0a/b?c");
      if (id === "virtual:rooted") return "/not/on/the/disk";
      if (id === "./native.js") return { id, external: true };
    },
    load(id) {
      if (id === "\\0a/b?c") return 'export { default } from "virtual:from"';
      if (id.startsWith("\\0from:")) return "export default " + id.slice(6);
      if (id === "/not/on/the/disk") return "export default import.meta.filename";
      if (id.endsWith("/one.js?part")) return "export default import.meta.filename";
    } }`;
    const project = withPlugins(plugin, {
      "one.js": "export default 1;",
      "native.js": "export default 2;",
      "a.test.ts": testFile(
        "a",
        `import { join } from "node:path"; import sawImporter from "virtual:a/b?c";
      import rooted from "virtual:rooted"; import part from "./one.js?part";
      import one from "./one.js"; import two from "./native.js";`,
        `expect([sawImporter, one, two]).toEqual([true, 1, 2]);
      expect(part).toBe(join(import.meta.dirname, "one.js"));
      expect(rooted).toContain(join(import.meta.dirname, "@virtual"));
      await expect(import("./none.js")).rejects.toThrow("Cannot find module")`,
      ),
    });
    await passes(project);
  },
);

section("Step 3: Load, then transform");

check(
  "the first load wins, the disk is the fallback, and every transform has its turn",
  async () => {
    const loaders = `{ name: "first", load: (id) => id.endsWith("made.word") ? { code: "made LANGUAGE", moduleType: "text" } : id.endsWith("empty.word") ? "" : null },
    { name: "second", load: (id) => id.endsWith("made.word") ? "too late" : null },
    { name: "typed", enforce: "pre", transform: (code, id, { moduleType }) => code.replace("LANGUAGE", moduleType) }`;
    const project = withPlugins(`${loaders}, ${SHOUT}`, {
      "made.word": "on disk",
      "empty.word": "on disk",
      "read.word": "\uFEFFread",
      "a.test.ts": testFile(
        "a",
        `import made from "./made.word"; import read from "./read.word"; import empty from "./empty.word";`,
        `expect([made, read, empty, "LANGUAGE"]).toEqual(["MADE TEXT", "READ", "", "ts"])`,
      ),
    });
    await passes(project);
  },
);

check(
  "the map that a load hook gives is kept, and an error is an answer too",
  async () => {
    const plugin = `{ name: "shifted", load: (id) => id.endsWith("b.js") ? {
    code: "throw new Error('from b')",
    map: { version: 3, names: [], sources: [id], mappings: "AAIA" },
  } : null, resolveId: (id) => id === "virtual:none" ? "\\0none" : null }`;
    const run = await withPlugins(plugin, {
      "b.js": "\n\n\n\nfifth line",
      "a.test.ts": testFile("a", `import "./b.js";`),
      "c.test.ts": testFile("c", `import "virtual:none";`),
    }).run(["run", "--maxWorkers=1"]);
    exitsWithFailure(run);
    contains(run.output, "b.js:5:", "none loads it");
  },
);

section("Step 4: Let plugins change the config");

check("what a config hook adds counts, and a flag still wins", async () => {
  const plugin = `Promise.resolve([false, { name: "adds", config: () => ({
    define: { ADDED: "1" },
    envPrefix: "APP_",
    envDir: "settings",
    resolve: { alias: { "@start": "/start.js" } },
    ssr: { noExternal: ["inlined"], resolve: { conditions: ["mine"] } },
    test: { setupFiles: ["@start"], env: { WHO: "plugin" } },
  }) }])`;
  const project = withPlugins(`${plugin}, ${SHOUT}`, {
    "settings/.env": "APP_NAME=desk",
    "start.js": "globalThis.started = true;",
    "node_modules/inlined/package.json": `{ "type": "module", "main": "index.js" }`,
    "node_modules/inlined/index.js": `export { default } from "./a.word";`,
    "node_modules/inlined/a.word": "inlined",
    "node_modules/outer/index.mjs": `export { default } from "inner";`,
    "node_modules/inner/package.json": `{ "exports": { "mine": "./mine.mjs" } }`,
    "node_modules/inner/mine.mjs": `export default "mine";`,
    "a.test.ts": testFile(
      "a",
      `import inlined from "inlined"; import outer from "outer/index.mjs";`,
      `const { APP_NAME, WHO } = import.meta.env;
      expect([ADDED, started, inlined, outer, APP_NAME, WHO]).toEqual([1, true, "INLINED", "mine", "desk", "flag"])`,
    ),
  });
  const run = await passes(project, ["a"], ["--env.WHO=flag"]);
  lacks(run.output, "Warning");
});

check("a plugin may move the root, and inline every package", async () => {
  const plugin = `{ name: "moves", config: () => ({
    root: "app",
    ssr: { noExternal: true },
  }) }`;
  const project = withPlugins(`${plugin}, ${SHOUT}`, {
    "app/a.test.ts": testFile(
      "a",
      `import word from "long/index.mjs";`,
      `expect(word).toBe("LONG")`,
    ),
    "outside.test.ts": testFile("outside", ""),
    "node_modules/long/index.mjs": `export { default } from "./a.word";`,
    "node_modules/long/a.word": "long",
  });
  await passes(project);
});

section("Step 5: Point at the original line");

check(
  "an error in a plugin's output, or from the plugin itself, has the file's own line",
  async () => {
    const picky = `{ name: "picky", transform(code, id) {
    if (id.endsWith(".bad")) this.error("\\x1b[31mNo good\\x1b[0m", { line: 2, column: 4 });
    if (id.endsWith(".odd")) throw { message: "Not an Error" };
  } }`;
    const run = await withPlugins(`${LATE}, ${picky}`, {
      "b.late": "one\ntwo\nconst three = 3;\nthrow new Error('fourth ' + three);",
      "c.bad": "fine\nthe fault",
      "d.odd": "",
      "d.test.ts": testFile("d", `import "./d.odd";`),
      "b.test.ts": testFile("b", `import "./b.late";`),
      "c.test.ts": testFile("c", `import "./c.bad";`),
    }).run(["run", "--maxWorkers=1"]);
    exitsWithFailure(run);
    contains(
      run.output,
      "b.late:4:",
      "No good (in the plugin picky)",
      "c.bad:2:5",
      "Error: Not an Error",
    );
  },
);

section("Step 6: Remember, but not for too long");

const COUNTED = `{ name: "counted", transform(code, id) {
  if (id.endsWith(".word")) fs.appendFileSync(process.env.RAN_LOG, "compiled\\n");
} }`;

check(
  "a module is compiled once for all files, and again if a test changes it",
  async () => {
    const project = withPlugins(`${COUNTED}, ${SHOUT}`, {
      "same.word": "same",
      "edited.word": "old",
      "a.test.ts": testFile("a", `import "./same.word";`),
      "b.test.ts": testFile(
        "b",
        `import { writeFileSync } from "node:fs"; import "./same.word"; import "./edited.word";`,
        `writeFileSync("edited.word", "new"); vi.resetModules();
      expect((await import("./edited.word")).default).toBe("NEW")`,
      ),
    });
    await passes(
      project,
      ["a", "b", "compiled", "compiled", "compiled"],
      ["--pool=forks"],
    );
  },
);

check(
  "in watch mode, a plugin hears of a change, and its old output is dropped",
  async () => {
    const plugin = `(() => { let kept; return { name: "reads",
    watchChange() { kept = undefined; },
    resolveId: (id) => id === "virtual:note" ? "\\0note" : null,
    load(id) {
      if (id !== "\\0note") return null;
      this.addWatchFile(import.meta.dirname + "/note.md");
      return "export default " + JSON.stringify(kept ??= fs.readFileSync("note.md", "utf8"));
    } }; })()`;
    const project = withPlugins(plugin, {
      "note.md": "first",
      "a.test.ts": testFile("a", `import note from "virtual:note";`, "ran(note)"),
      "b.test.ts": testFile("b", ""),
    });
    const run = await project.run(["--watch", "--maxWorkers=1"], {
      async drive({ settle, type }) {
        same(testsIn(await settle()), ["a", "b", "first"]);
        project.write("note.md", "second");
        same(testsIn(await settle()), ["a", "second"]);
        type("q");
      },
    });
    succeeds(run);
  },
);

check("a Vite that could not start is tried again in the next run", async () => {
  const plugin = `{ name: "fragile", configureServer() { fs.readFileSync("needed.txt"); } }`;
  const project = withPlugins(plugin, { "a.test.ts": testFile("a", "") });
  const run = await project.run(["--watch"], {
    async drive({ settle, type }) {
      contains((await settle()).screen, "needed.txt", "1 file(s) failing");
      project.write("needed.txt", "");
      same(testsIn(await settle()), ["a"]);
      type("q");
    },
  });
  succeeds(run);
});
