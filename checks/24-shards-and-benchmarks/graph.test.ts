import { check, contains, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, succeeds } from "../support/command.ts";

/** The names of the test files that the flags choose. None of them is run. */
async function chosen(project, ...flags) {
  const run = await project.run(["list", "--filesOnly", ...flags]);
  succeeds(run);
  return run.stdout.match(/\w+(?=\.test\.ts)/g)?.sort() ?? [];
}

const relatedTo = (project, ...names) =>
  chosen(project, ...names.map((name) => `--related=${name}`));

section("Step 1: List a file's imports");

check("import and export from count, unless they are of types", async () => {
  const project = createProject({
    "tax.ts": "",
    "named.test.ts": `import { rate } from "./tax"; export const own = rate;`,
    "bare.test.ts": `import "./tax";`,
    "star.test.ts": `export * from "./tax";`,
    "inline.test.ts": `import { type Rate } from "./tax";`,
    "type.test.ts": `const one = 1; import type { Rate } from "./tax";`,
    "exportedType.test.ts": `export type { Rate } from "./tax";`,
  });
  same(await relatedTo(project, "tax.ts"), ["bare", "inline", "named", "star"]);
});

check("import() is followed if it is written out, and is computed if not", async () => {
  const project = createProject({
    "tax.ts": "",
    "slug.ts": "",
    "literal.test.ts": `await import('./tax');`,
    "other.test.ts": `await import("./slug");`,
    "computed.test.ts": `await import("./" + name); await import("./slug");`,
    "required.test.ts": `require("./tax.ts");`,
    "empty.test.ts": `export {} from "./tax";`,
  });
  same(await relatedTo(project, "tax.ts"), ["computed", "empty", "literal", "required"]);
});

section("Step 2: Build the graph");

check("a file has all its importers, and a circle is no trouble", async () => {
  const project = createProject({
    "tax.ts": `import "./price";`,
    "price.ts": `import "./tax";`,
    "slug.ts": "",
    "a.test.ts": `import "./slug"; import "./price";`,
    "b.test.ts": `import "./price";`,
    "c.test.ts": `import "./slug";`,
    "d.test.ts": `import "./a.test.ts";`,
  });
  same(await relatedTo(project, "tax.ts"), ["a", "b", "d"]);
});

check("a mock leads to two files, and a computed import leaves a file open", async () => {
  const project = createProject({
    "tax.ts": "",
    "__mocks__/tax.ts": "",
    "load.ts": "export const load = (name) => import(name);",
    "mock.test.ts": `vi.mock("./tax");`,
    "open.test.ts": `import "./load";`,
    "plain.test.ts": `import "./tax";`,
  });
  same(await relatedTo(project, "__mocks__/tax.ts"), ["mock", "open"]);
});

section("Step 3: Walk it backwards");

check("every change is followed to the end, and only towards its importers", async () => {
  const project = createProject({
    "round.ts": "",
    "tax.ts": `import "./round"; import "./price";`,
    "price.ts": `import "./tax";`,
    "cart.ts": `import "./price";`,
    "unused.ts": "",
    "cart.test.ts": `import "./cart";`,
    "round.test.ts": `import "./round";`,
    "edited.test.ts": "",
  });
  const changes = ["unused.ts", "tax.ts", "edited.test.ts"];
  same(await relatedTo(project, ...changes), ["cart", "edited"]);
});

check("the importers of a suspect are affected, but only by code", async () => {
  const project = createProject({
    "plugin.ts": "",
    "notes.md": "",
    "load.ts": "export const load = (name) => import(name);",
    "a.test.ts": `import "./load";`,
  });
  same(await relatedTo(project, "plugin.ts"), ["a"]);
  same(await relatedTo(project, "notes.md"), []);
});

section("Step 4: Choose the tests");

check("a snapshot affects its test, and a set-up file its project", async () => {
  const project = createProject({
    "runlet.config.ts": `export default { test: { projects: [
      { test: { name: "one", include: ["[ab].test.ts"], setupFiles: ["./setup.ts"] } },
      { test: { name: "two", include: ["[cde].test.ts"], globalSetup: "./global.ts",
        resolveSnapshotPath: (path, end) => path + end } },
    ] } };`,
    "setup.ts": `import "./tax";`,
    "global.ts": "",
    "tax.ts": "",
    "c.test.ts.snap": "",
    "a.test.ts": "",
    "b.test.ts": "",
    "c.test.ts": "",
    "d.test.ts": `import "./tax";`,
    "e.test.ts": "",
  });
  same(await relatedTo(project, "tax.ts", "c.test.ts.snap"), ["a", "b", "c", "d"]);
});

check("a setting, the config's import and a global set-up's affect all", async () => {
  const project = createProject({
    "runlet.config.ts": `import "./shared.ts"; export default { test: { globalSetup: "./root.ts",
      projects: [{ extends: false, test: { name: "one", globalSetup: "./own.ts" } }] } };`,
    "root.ts": `import "./server";`,
    "own.ts": `import "./database";`,
    "shared.ts": "",
    "server.ts": "",
    "database.ts": "",
    "package.json": "{}",
    "a.test.ts": "",
  });
  for (const name of ["package.json", "shared.ts", "server.ts", "database.ts"])
    same(await relatedTo(project, name), ["a"]);
});

section("Step 5: Deal out the shards");

const testFiles = (names) =>
  createProject(Object.fromEntries([...names].map((name) => [`${name}.test.ts`, ""])));

check("the files are dealt like cards, in the order of their keys", async () => {
  const shareOf = async (index) =>
    (await chosen(testFiles("abcdefg"), `--shard=${index}/3`)).join("");
  same(await Promise.all([1, 2, 3].map(shareOf)), ["bef", "ac", "dg"]);
});

check(
  "the shards of one suite have one hash, and another suite has another",
  async () => {
    const project = testFiles("ab");
    const shard = (part) => project.run(["run", `--shard=${part}`, "--reporter=blob"]);
    const infoOf = (name) => JSON.parse(project.read(`.vitest/blob/${name}`)).run.shard;
    await Promise.all([shard("1/2"), shard("2/2")]);
    const [first, second] = [infoOf("blob-1-2.json"), infoOf("blob-2-2.json")];
    same([second.index, second.count, second.suite], [2, 2, first.suite]);
    project.write("c.test.ts", "");
    await shard("2/2");
    const merge = await project.run(["--merge-reports"]);
    exitsWithFailure(merge);
    contains(merge.output, "not from one run");
  },
);

check("the hash depends on the names of the files, and not on the folder", async () => {
  const hashOf = async (names) => {
    const project = testFiles(names);
    await project.run(["run", "--shard=1/2", "--reporter=blob"]);
    return JSON.parse(project.read(".vitest/blob/blob-1-2.json")).run.shard.suite;
  };
  const [first, again, other] = await Promise.all(["ab", "ab", "ac"].map(hashOf));
  same({ again: again === first, other: other === first }, { again: true, other: false });
});
