// Builds the last stage into dist/. Plain JavaScript, because npm runs this on an install
// from a git URL, where there is only Node.
import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { parseSync } from "oxc-parser";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const stage = join(
  root,
  "impls",
  readdirSync(join(root, "impls"))
    .filter((name) => /^\d\d-/.test(name))
    .sort()
    .at(-1),
);

/** To import one of Node's modules is to load all its lazy parts. This reads what we use. */
function takeBuiltInsDirectly(bundler) {
  bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({
    path,
    namespace: "built-in",
  }));
  bundler.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => {
    const names = Object.keys(process.getBuiltinModule(path));
    const lines = [
      `const whole = process.getBuiltinModule("${path}");`,
      "export default whole;",
      ...names.map(
        (name) => `export const ${name} = /* @__PURE__ */ Reflect.get(whole, "${name}");`,
      ),
    ];
    return { contents: lines.join("\n") };
  });
}

rmSync(dist, { recursive: true, force: true });

// Bundled, since Node takes far longer to load a hundred small modules than a few large.
const BUNDLING = {
  plugins: [{ name: "built-ins", setup: takeBuiltInsDirectly }],
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20.19",
  absWorkingDir: stage,
};

const { metafile } = await build({
  ...BUNDLING,
  entryPoints: ["index", "config", "node", "page"].map((name) => ({
    in: join(stage, "src", `${name}.ts`),
    out: ["index", "config"].includes(name) ? `${name}-main` : name,
  })),
  outdir: dist,
  splitting: true,
  format: "esm",
  charset: "utf8",
  metafile: true,
});

// In a worker, a module that Node itself loads must get the worker's own copy of the API.
const API = 'globalThis.process[Symbol.for("runlet.api")]';
const { exports } = Object.values(metafile.outputs).find(
  ({ entryPoint }) => entryPoint === "src/index.ts",
);
writeFileSync(
  join(dist, "index.js"),
  `import * as own from "./index-main.js";
export const { ${exports.join(", ")} } = (globalThis.process && ${API}) ?? own;\n`,
);

const PROGRAMS = {
  cli: 'import "./cli.ts";',
  worker: `import "./worker.ts"; import * as api from "./index.ts"; ${API} = api;`,
};

// Each program is one script, which package/start.js runs from saved bytecode.
for (const [name, contents] of Object.entries(PROGRAMS)) {
  const { outputFiles } = await build({
    ...BUNDLING,
    stdin: { contents, resolveDir: join(stage, "src") },
    format: "cjs",
    define: { "import.meta.url": "__url" },
    write: false,
  });
  let code = outputFiles[0].text;
  // A script has no import() of its own, so it is lent one.
  for (const { start } of parseSync("main.js", code).module.dynamicImports.toReversed())
    code = `${code.slice(0, start)}__${code.slice(start)}`;
  writeFileSync(
    join(dist, `${name}-main.js`),
    `"use strict";\n({ require, __import, __url }) => {\n${code}}\n`,
  );
  const starter = readFileSync(join(root, "tools", "package", "start.js"));
  writeFileSync(join(dist, `${name}.js`), starter, { mode: 0o755 });
}

const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
const flags = [
  "--noEmit",
  "false",
  "--declaration",
  "--emitDeclarationOnly",
  "--rootDir",
  join(stage, "src"),
];
const { status } = spawnSync(
  process.execPath,
  [tsc, "--project", stage, ...flags, "--outDir", join(dist, "types")],
  { stdio: "inherit" },
);
if (status !== 0) process.exit(1);

/** A user's compiler may reach any declaration first, and with none of our settings. */
function standAlone(text) {
  const references = [
    /\bDisposable\b/.test(text) ? '/// <reference lib="esnext.disposable" />\n' : "",
    /\bChai\./.test(text) ? '/// <reference types="chai" />\n' : "",
  ];
  const optional = /^.*(from |import\()"(vite|playwright-core)".*$/gm;
  return (
    references.join("") + text.replace(optional, "// @ts-ignore It is optional.\n$&")
  );
}

for (const name of readdirSync(join(dist, "types"), { recursive: true })) {
  const path = join(dist, "types", name);
  if (name.endsWith(".d.ts")) writeFileSync(path, standAlone(readFileSync(path, "utf8")));
}

// What lets the package stand in for Vitest's.
cpSync(join(root, "tools", "package", "shipped"), dist, { recursive: true });
for (const name of ["index", "node"])
  appendFileSync(
    join(dist, "types", `${name}.d.ts`),
    `export type * from "./${name}-names.ts";\n`,
  );
