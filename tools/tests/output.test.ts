import { expect, onTestFinished, spyOn, test } from "bun:test";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { trackProgress } from "../../docs/.vitepress/progress.ts";
import { findStage, listStages } from "../course/stages.ts";
import { readChapter } from "../site/chapters.ts";
import { expandPage } from "../site/directives.ts";
import { remember } from "../site/output-cache.ts";
import { runDemo } from "../site/output.ts";
import { makeFolder } from "./support.ts";

/** A command that prints something new each time that it really runs. */
function makeDemo() {
  const folder = makeFolder([
    ["main.ts", "console.log(crypto.randomUUID());"],
    ["node_modules/.keep", ""],
  ]);
  const program = join(makeFolder([["browser", "1"]]), "browser");
  const cache = makeFolder();
  const demo = {
    stage: { folder },
    extra: new Map([["try.ts", "1"]]),
    args: ["main.ts"],
    exitCode: 0,
    programs: [program],
  };
  return { demo, cache, run: () => runDemo(demo, { cache }) };
}

test("a command is run once, and announced only then", () => {
  const { demo, cache } = makeDemo();
  const heard = [];
  const run = () => runDemo(demo, { cache, onRun: (command) => heard.push(command) });
  expect(run()).toBe(run());
  expect(heard).toEqual(["bun main.ts"]);
});

test.each([
  ["a file of the stage", ({ stage }) => writeFileSync(join(stage.folder, "new.ts"), "")],
  ["a file of the chapter", ({ extra }) => extra.set("try.ts", "2")],
  ["an argument", ({ args }) => args.push("--more")],
  ["the package to unpack", (demo) => (demo.unpack = "natural-compare")],
  ["a program that it needs", ({ programs }) => writeFileSync(programs[0], "newer")],
  [
    "a setting in the environment",
    () => {
      process.env.BUN_SOME_SETTING = "1";
      onTestFinished(() => delete process.env.BUN_SOME_SETTING);
    },
  ],
])("it is run again after a change to %s", (_, change) => {
  const { demo, run } = makeDemo();
  const before = run();
  change(demo);
  expect(run()).not.toBe(before);
});

test("a wrong exit code is neither hidden by the cache nor kept in it", () => {
  const { demo, cache, run } = makeDemo();
  run();
  demo.exitCode = 1;
  expect(run).toThrow("exited 0");
  expect(readdirSync(cache)).toHaveLength(1);
});

test.each([
  ["emptied", () => ""],
  ["cut short", (entry) => entry.slice(0, -1)],
  ["edited", (entry) => entry.replace("old", "odd")],
  ["swapped for another", (_, other) => other],
])("an entry that was %s is made afresh", (_, damage) => {
  const [cache, elsewhere] = [makeFolder(), makeFolder()];
  remember(cache, "key", () => "old");
  remember(elsewhere, "another key", () => "other");
  const paths = [cache, elsewhere].map((each) => join(each, readdirSync(each)[0]));
  writeFileSync(paths[0], damage(...paths.map((path) => readFileSync(path, "utf8"))));
  expect(remember(cache, "key", () => "new")).toBe("new");
  expect(remember(cache, "key", () => "newer")).toBe("new");
});

test("a cache that cannot be written is no obstacle", () => {
  const notAFolder = join(makeFolder([["file", ""]]), "file");
  expect(remember(notAFolder, "key", () => "text")).toBe("text");
});

test("the search index gets the code of the chapters, and runs none of their commands", () => {
  const heard = [];
  const options = { isForSearch: true, onRun: (command) => heard.push(command) };
  const pages = listStages().map((stage) =>
    expandPage(readChapter(stage), stage, options),
  );
  expandPage("@showcase", undefined, options);
  expect(heard).toEqual([]);
  expect(pages[0]).toContain("function runTests");
  expect(expandPage(readChapter(findStage("00")), findStage("00"))).toContain("1 failed");
});

test("the search index gets the flags in the manual", () => {
  const page = expandPage("@run bun src/cli.ts --help", undefined, { isForSearch: true });
  expect(page).toContain("--reporter");
});

test("a build counts each page once, and names the commands that it waits for", () => {
  const log = spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const progress = trackProgress();
  progress.plugin.configResolved({ vitepress: { pages: ["a.md", "b.md"] } });
  progress.page("a.md");
  progress.command("a.md", "bun a.ts");
  progress.page("a.md");
  progress.page("b.md");
  expect(log.mock.calls.map(([line]) => Bun.stripANSI(line).trim())).toEqual([
    "[1/2] a.md",
    "running bun a.ts",
    "[2/2] b.md",
  ]);
});
