import { check, contains, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";

const CI = { env: { CI: "true" } };
const IMPORTS = uses("test, expect");
const project = (source) => createProject({ "a.test.ts": IMPORTS + source });

section("The matchers");

check("a mismatch fails, and so does a missing snapshot in CI", async () => {
  const source = `test("stale", () => { expect(2).toMatchInlineSnapshot("1"); });
    test("missing", () => { expect(1).toMatchInlineSnapshot(); });`;
  const { run, read } = project(source);
  contains((await run(["run"], CI)).stdout, "2 failed");
  same(read("a.test.ts"), IMPORTS + source);
  contains((await run(["run"])).stdout, "1 written", "1 failed");
  same(read("a.test.ts"), IMPORTS + source.replace("Snapshot()", "Snapshot(`1`)"));
});

section("Finding the call");

/** «old|new» marks what a run with -u must change. */
async function rewrites(marked) {
  const [before, after] = ["$1", "$2"].map((side) =>
    marked.replace(/«(.*?)\|(.*?)»/gs, side),
  );
  const { run, read } = createProject({ "a.test.ts": before });
  succeedsQuietly(await run(["run", "-u"]));
  same(read("a.test.ts").split("\n"), after.split("\n"));
  succeeds(await run(["run"], CI));
}

check("an inline snapshot changes its argument and nothing else", () =>
  rewrites(`${IMPORTS}test("arrow", () => expect(1).toMatchInlineSnapshot(«|\`1\`»));
test("t", async () => {
  expect("é😀日本").toMatchInlineSnapshot(«|\`"é😀日本"\`»); expect(2).toMatchInlineSnapshot(/* ) */ «'old'|\`2\`»);
  expect("\`\\\${a}\\\\").toMatchInlineSnapshot(«|\`"\\\`\\\${a}\\\\"\`»);
  await expect(Promise.reject(new Error("no")))
    .rejects.toThrowErrorMatchingInlineSnapshot(«|\`[Error: no]\`»);
  const held = expect("\u2028".length);
  held.toMatchInlineSnapshot(«|\`1\`»);
  expect({ id: 7 }).toMatchInlineSnapshot({ id: expect.any(Number) }«|, \`
    {
      "id": Any<Number>,
    }
  \`»);
});`),
);

section("Laying out the text");

check("it keeps a byte-order mark, CRLF and tabs", () =>
  rewrites(
    `\uFEFF${IMPORTS.trim()} test("a", () => { expect(0).toMatchInlineSnapshot(«|\`0\`»); });\r\ntest("b", () => {\r\n\texpect([1]).toMatchInlineSnapshot(«|\`\r\n\t\t[\r\n\t\t  1,\r\n\t\t]\r\n\t\`»);\r\n});\r\n`,
  ),
);

check(
  "one call with two values fails, and so does an argument that is code",
  async () => {
    for (const source of [
      'test("t", () => { for (const n of [1, 2]) expect(n).toMatchInlineSnapshot(); });',
      'const old = "0"; test("t", () => { expect(1).toMatchInlineSnapshot(old); });',
    ]) {
      const { run, read } = project(source);
      exitsWithFailure(await run(["run", "-u"]));
      same(read("a.test.ts"), IMPORTS + source);
    }
  },
);

check("a file that is edited during the run is not written to", async () => {
  const edit =
    'process.getBuiltinModule("node:fs").appendFileSync(import.meta.filename, "// saved");';
  const source = `test("t", () => { expect(1).toMatchInlineSnapshot(); ${edit} });`;
  const { run, read } = project(source);
  exitsWithFailure(await run(["run"]));
  same(read("a.test.ts"), `${IMPORTS}${source}// saved`);
});
