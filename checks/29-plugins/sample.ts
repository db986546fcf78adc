import { createProject, succeeds, uses } from "../support/command.ts";
import { same } from "../support/check.ts";

/** Stands for an installed Vite, and notes when it is loaded. A link would not do on Windows. */
export const viteFiles = (version = "8.0.0") => ({
  "node_modules/vite/package.json": JSON.stringify({ version, type: "module" }),
  "node_modules/vite/dist/node/index.js": `export * from ${JSON.stringify(import.meta.resolve("vite"))};
    process.getBuiltinModule("node:fs").appendFileSync(process.env.RAN_LOG, "vite\\n");`,
});

/** Turns a .word file into a module whose default export is its text, in capitals. */
export const SHOUT = `{ name: "shout", transform: (text, id) =>
  id.endsWith(".word") ? "export default " + JSON.stringify(text.trim().toUpperCase()) : null }`;

/** Drops the first two lines of a .late file, and gives a map that says so. */
export const LATE = `{ name: "late", transform(text, id) {
  if (!id.endsWith(".late")) return null;
  const lines = text.split("\\n").slice(2);
  const columns = (line) => ",CAAC".repeat(Math.max(line.length - 1, 0));
  const back = (at) => at === 0 ? "AAEA" : "AAC" + vlq(1 - Math.max(lines[at - 1].length, 1));
  const vlq = (n) => { let rest = n < 0 ? -n * 2 + 1 : n * 2, out = "";
    do { out += DIGITS[rest % 32 + (rest > 31 ? 32 : 0)]; rest >>= 5; } while (rest); return out; };
  const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const mappings = lines.map((line, at) => back(at) + columns(line)).join(";");
  return { code: lines.join("\\n"), map: { version: 3, names: [], sources: [id], mappings } };
} }`;

export const testFile = (name, imports, body = "") =>
  `${uses("expect, test, vi")}${imports}\ntest("t", async () => { ${body}; ran("${name}"); });`;

/** A project with Vite, and a config that has these plugins and other keys. */
export function withPlugins(plugins, files, rest = "") {
  const config = `import fs from "node:fs";\nexport default { plugins: [${plugins}], ${rest} };`;
  // A failure shows only the first few files.
  const testsFirst = Object.entries(files).sort(
    ([a], [b]) => b.includes(".test.") - a.includes(".test."),
  );
  return createProject({
    "vitest.config.js": config,
    ...Object.fromEntries(testsFirst),
    ...viteFiles(),
  });
}

/** Runs the project, in which just these test files must run, and pass. */
export async function passes(project, names = ["a"], args = []) {
  const run = await project.run(["run", "--maxWorkers=1", ...args]);
  succeeds(run);
  same(testsIn(run), names);
  return run;
}

export const testsIn = ({ ran }) => ran.filter((name) => name !== "vite").sort();
