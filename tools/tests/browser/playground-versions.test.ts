import { expect, test } from "bun:test";
import { findStage, ROOT } from "../../course/stages.ts";
import { readFirstRelease } from "../../site/first-release.ts";
import { runDemo } from "../../site/output.ts";
import { playgroundData } from "../../site/playground.ts";
import { newPage, openPlayground, visit } from "./support.ts";

const released = readFirstRelease();
const VERSION = "Version of the source";

/** Stores edits under the very keys that the first release wrote. */
async function storeAsReleased(page, name, edits) {
  await visit(page, "");
  await page.evaluate(
    (entries) => entries.forEach(([key, text]) => localStorage.setItem(key, text)),
    Object.entries(edits).map(([path, text]) => [
      `runlet-playground:${name}:${path}`,
      text,
    ]),
  );
}

for (const [name, { files, commands }] of released) {
  test(`the first release's edits to every file of ${name} still run`, async () => {
    const { page } = await newPage();
    const paths = Object.keys(files).filter((path) => /^src\/.*\.ts$/.test(path));
    const edits = paths.map((path) => [path, `${files[path]}\n// mine\n`]);
    const index = `${files["src/index.ts"]}\nconsole.log("my edit ran");\n`;
    await storeAsReleased(page, name, {
      ...Object.fromEntries(edits),
      "src/index.ts": index,
    });

    const { run, field } = await openPlayground(page, name);
    const options = await field("File").locator("option").allTextContents();
    expect(options.filter((text) => text.includes("(edited)"))).toHaveLength(
      paths.length,
    );
    const { output, verdict } = await run();
    expect(output).toContain("my edit ran");
    expect(output).toMatch(/[1-9]\d* passed|^\s*ok \d/m);
    const exitCode = Number(/exit code (?:is )?(\d+)/.exec(verdict)[1]);
    const [extra, args] = [new Map(Object.entries(files)), commands[0].split(" ")];
    // This throws if the same files give another exit code on Bun. They need a package
    // that today's stages have dropped, and that the root keeps for the playground.
    runDemo({ stage: findStage(name), extra, args, exitCode, packagesOf: ROOT });
  });
}

test("an edit to a file that is gone runs, and outlasts a move to today's source", async () => {
  const { page } = await newPage();
  const [name, path] = ["03-deep-equality", "src/expect/equality.ts"];
  const text = `${released.get(name).files[path]}\nconsole.log("my equality");\n`;
  await storeAsReleased(page, name, { [path]: text });

  const { root, run, field, write } = await openPlayground(page, "03");
  expect(await root.textContent()).toContain(
    "This stage has changed since you edited it",
  );
  expect((await run()).output).toContain("my equality");

  await field(VERSION).selectOption({ label: "Today's source" });
  expect((await run()).output).not.toContain("my equality");
  await write("src/mine.ts", 'console.log("today");');
  await openPlayground(page, "03");
  expect((await run("src/mine.ts")).output).toBe("today");

  await field(VERSION).selectOption({ index: 1 });
  expect(await field("File").textContent()).not.toContain("src/mine.ts");
  expect((await run()).output).toContain("my equality");
});

test("a new edit outlasts a later release, with no archive", async () => {
  const { page, requests } = await newPage();
  const data = playgroundData(findStage("01"));
  const { write, run, field, button } = await openPlayground(page, "01");
  await write(
    "src/index.ts",
    `${data.source.files["src/index.ts"]}\nconsole.log("mine");`,
  );
  const before = await run();
  expect(before).toMatchObject({ tone: "pass", output: expect.stringContaining("mine") });

  const files = { [data.source.firstFile]: 'console.log("later");' };
  const later = { ...data, version: "later", source: { ...data.source, files } };
  await page.route("**/data/playground/01.json", (route) =>
    route.fulfill({ json: later }),
  );
  await openPlayground(page, "01");
  expect(await run()).toEqual(before);
  expect(requests.filter((url) => url.includes("first-release"))).toEqual([]);

  await button("Reset all").click();
  await openPlayground(page, "01");
  expect((await run()).output).toBe("later");
  expect(await field(VERSION).count()).toBe(0);
});
