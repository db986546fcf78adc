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

const PROGRAMS = ["cli", "worker"];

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
await build({
  entryPoints: ["index", "config", "node", "cli", "worker", "page"].map((name) => ({
    in: join(stage, "src", `${name}.ts`),
    out: [...PROGRAMS, "config"].includes(name) ? `${name}-main` : name,
  })),
  plugins: [{ name: "built-ins", setup: takeBuiltInsDirectly }],
  outdir: dist,
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20.19",
  charset: "utf8",
  absWorkingDir: stage,
});
// From version 22, Node can keep compiled code on the disk, if told before it loads any.
for (const name of PROGRAMS) {
  const lines = [
    "#!/usr/bin/env node",
    'process.getBuiltinModule("node:module").enableCompileCache?.();',
    `import("./${name}-main.js");`,
  ];
  writeFileSync(join(dist, `${name}.js`), `${lines.join("\n")}\n`, { mode: 0o755 });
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
