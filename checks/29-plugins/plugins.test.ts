import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  succeedsQuietly,
} from "../support/command.ts";
import { countsIn } from "../26-coverage/sample.ts";
import {
  LATE,
  passes,
  SHOUT,
  testFile,
  testsIn,
  viteFiles,
  withPlugins,
} from "./sample.ts";

section("Also in this stage");

check(
  "a project that needs no plugin does not load Vite, and gets no warning",
  async () => {
    const plugins = `{ name: "vite-tsconfig-paths" }, { name: "bundles", apply: "build" },
    [{ name: "vite:react-babel", config: () => ({ oxc: { jsx: { importSource: "/own", refresh: true } } }) },
     { name: "vite:react-refresh" }]`;
    const run = await withPlugins(plugins, {
      "own/jsx-runtime.js": "export const jsx = (tag) => tag;",
      "a.css": "p {}",
      "a.test.tsx": testFile("a", `import "./a.css";`, `expect(<p />).toBe("p")`),
    }).run(["run"]);
    succeedsQuietly(run);
    same(run.ran, ["a"]);
  },
);

check("a missing Vite is an error, and an old one a warning", async () => {
  const files = {
    "vitest.config.js": `export default { plugins: [${SHOUT}] };`,
    "a.test.ts": testFile("a", ""),
  };
  const missing = await runFiles(files);
  exitsWithFailure(missing);
  contains(missing.output, "npm install -D vite");
  const old = await passes(createProject({ ...files, ...viteFiles("5.4.0") }));
  contains(old.stderr, "the plugin shout, before Vite 6");
});

check("a file that no plugin compiles says what it may need", async () => {
  const run = await runFiles({
    "A.vue": "<template><p /></template>",
    "a.test.ts": testFile("a", `import "./A.vue";`),
  });
  exitsWithFailure(run);
  contains(run.output, "need a Vite plugin");
});

check(
  "virtual modules are mocked and isolated, and a package's component is compiled",
  async () => {
    const counter = `{ name: "counter", resolveId: (id) => id === "virtual:count" ? "\\0count" : null,
    load: (id) => id === "\\0count" ? "let n = 0; export const next = () => ++n;" : null }`;
    const imports = `import { next } from "virtual:count"; import word from "kit/a.word";`;
    const project = withPlugins(`${counter}, ${SHOUT}`, {
      "node_modules/kit/a.word": "kit",
      "a.test.ts": testFile("a", imports, `expect([next(), word]).toEqual([1, "KIT"])`),
      "b.test.ts": testFile("b", imports, "expect(next()).toBe(1)"),
      "c.test.ts": testFile(
        "c",
        `${imports} vi.mock("virtual:count"); vi.mock("kit/a.word", () => ({ default: "mock" }));`,
        `expect([next(), word]).toEqual([undefined, "mock"])`,
      ),
    });
    await passes(project, ["a", "b", "c"]);
  },
);

check("each project has plugins of its own, which know its side", async () => {
  const plugin = `(() => { let name; return { name: "named", configResolved(config) { name = config.test.name; },
    transform: (code, id, { ssr }) => code.replace("WHO", name + " " + ssr) }; })()`;
  const project = withPlugins(
    plugin,
    { "a.test.ts": testFile("WHO", "") },
    `test: { projects: [{ test: { name: "one" } }, { test: { name: "two", environment: "jsdom" } }] }`,
  );
  await passes(project, ["one true", "two false"]);
});

check(
  "related follows the imports that plugins make, and no run has an older run's output",
  async () => {
    const plugin = `{ name: "uses", transform: (text, id) => id.endsWith(".uses")
    ? "export { default } from " + JSON.stringify(fs.readFileSync("target.txt", "utf8")) : null }`;
    const project = withPlugins(plugin, {
      "target.txt": "./one.ts",
      "one.ts": "export default 1;",
      "two.ts": "export default 2;",
      "props.ts": "export type Props = {};",
      "x.uses": `import type { Props } from "./props.ts";`,
      "a.test.ts": testFile("a", `import n from "./x.uses";`, "ran(n)"),
      "b.test.ts": testFile("b", `import "./two.ts";`),
    });
    same(testsIn(await project.run(["related", "one.ts", "--run"])), ["1", "a"]);
    same(testsIn(await project.run(["related", "props.ts", "--run"])), ["1", "a"]);
    project.write("target.txt", "./two.ts");
    same(testsIn(await project.run(["related", "two.ts", "--run"])), ["2", "a", "b"]);
  },
);

check(
  "coverage has the original lines of what plugins compile, loaded or not",
  async () => {
    const source = "one\ntwo\nexport function f(n) {\n  if (n) return 1;\n  return 2;\n}";
    const project = withPlugins(LATE, {
      "src/idle.late": source,
      "src/notes.md": "# Not code",
      "src/used.late": source,
      "a.test.ts": testFile("a", `import { f } from "./src/used.late";`, "f(1); f(1)"),
    });
    await passes(
      project,
      ["a"],
      ["--coverage", "--coverage.reporter=json", "--coverage.include=src"],
    );
    same(countsIn(project), [
      {
        name: "idle.late",
        statements: "4:0 4:0 5:0",
        functions: [0],
        branches: [[0, 0]],
      },
      {
        name: "used.late",
        statements: "4:2 4:2 5:0",
        functions: [2],
        branches: [[2, 0]],
      },
    ]);
  },
);

check("import.meta.glob works with no plugins, and a new match is related", async () => {
  const project = withPlugins("", {
    "pages/one.md": "first",
    "a.test.ts": testFile(
      "a",
      `const pages = import.meta.glob("./pages/*.md", { query: "?raw", import: "default" });`,
      `expect(await pages["./pages/one.md"]()).toBe("first")`,
    ),
    "b.test.ts": testFile("b", ""),
  });
  const run = await project.run(["related", "pages/one.md", "--run"]);
  succeeds(run);
  same(testsIn(run), ["a"]);
});

check(
  "test.css puts the chosen styles into the document, with a module's real classes",
  async () => {
    const project = withPlugins(
      "",
      {
        "base.css": "p { display: none }",
        "on.module.css": '@import "./base.css"; .größe, .w-1\\/2 { color: red }',
        "off.css": "p { opacity: 0.5 }",
        "a.test.ts": testFile(
          "a",
          `import names from "./on.module.css"; import "./off.css";`,
          `const style = getComputedStyle(document.body.appendChild(document.createElement("p")));
        expect([style.display, style.opacity === "0.5"]).toEqual(["none", false]);
        expect(names).toEqual({ größe: "größe", "w-1/2": "w-1/2" })`,
        ),
      },
      `test: { environment: "jsdom", css: { include: /\\.css/, exclude: /off\\.css/, modules: { classNameStrategy: "non-scoped" } } }`,
    );
    await passes(project);
  },
);

check("envPrefix chooses the variables of the .env files", async () => {
  const run = await runFiles({
    "env/.env": "APP_WHERE=here\nVITE_OTHER=1",
    "vitest.config.js": `export default { envDir: "env", envPrefix: ["APP_"] };`,
    "a.test.ts": testFile(
      "a",
      "const { APP_WHERE, VITE_OTHER } = import.meta.env;",
      `expect([APP_WHERE, VITE_OTHER]).toEqual(["here", undefined])`,
    ),
  });
  succeedsQuietly(run);
});
