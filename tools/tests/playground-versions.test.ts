import { expect, test } from "bun:test";
import { createHash } from "node:crypto";
import { Shelf } from "../../docs/.vitepress/playground/shelf.ts";
import { loadVersions } from "../../docs/.vitepress/playground/versions.ts";
import { listStages } from "../course/stages.ts";
import { readFirstRelease } from "../site/first-release.ts";
import { hasPlayground } from "../site/playground.ts";

const OLD = {
  "src/index.ts": "index",
  "src/old.ts": "old",
  "example/a.test.ts": "test",
  "example/a.ts": "a",
};
const { "src/old.ts": _gone, ...TODAY } = { ...OLD, "src/new.ts": "new" };
const sourceOf = (files) => ({ files, firstFile: "example/a.test.ts" });

/** A browser that holds these edits from the first release, and has room for so many keys. */
function browserWith(edits, room = Infinity) {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    removeItem: (key) => delete storage[key],
    setItem(key, text) {
      if (!(key in storage) && Object.keys(storage).length >= room)
        throw new Error("Full");
      storage[key] = text;
    },
  });
  for (const [path, text] of Object.entries(edits))
    storage[`runlet-playground:03-x:${path}`] = text;
  const shelf = new Shelf("03-x", () => storage);
  async function open(files = TODAY, id = "today") {
    const today = { id, source: sourceOf(files) };
    const versions = await loadVersions(shelf, today, async () => sourceOf(OLD));
    return versions.map((each) => [
      each.source.files,
      Object.fromEntries(shelf.edits(each.id)),
    ]);
  }
  return { storage, shelf, open };
}

test("edits to examples and snapshots carry on over today's source", async () => {
  const edits = {
    "example/a.test.ts": 'import "../src/index.ts"; import "./a.ts";',
    "example/__snapshots__/a.test.ts.snap": "",
  };
  const { open } = browserWith(edits);
  expect(await open()).toEqual([[TODAY, edits]]);
  expect(await open(OLD, "later")).toEqual([[OLD, edits]]);
});

test.each([
  ["a file that is gone", { "src/old.ts": "mine" }, TODAY],
  ["a file whose neighbour is gone", { "src/index.ts": "mine" }, TODAY],
  ["a new file whose path is taken", { "src/new.ts": "mine" }, { ...TODAY, ...OLD }],
  [
    "an example that imports from src",
    { "example/a.ts": 'import "../src/old.ts"' },
    TODAY,
  ],
  [
    "an example that changed",
    { "example/a.ts": "" },
    { ...OLD, "example/a.test.ts": "" },
  ],
])("an edit to %s stays on its own source", async (_, edits, today) => {
  expect(await browserWith(edits).open(today)).toEqual([
    [today, {}],
    [OLD, edits],
  ]);
});

test("edits that fit are not moved over other edits, or into a full storage", async () => {
  const edits = { "example/a.ts": "mine" };
  const both = browserWith(edits);
  both.shelf.write("today", sourceOf(TODAY), "example/a.ts", "newer");
  expect(await both.open()).toEqual([
    [TODAY, { "example/a.ts": "newer" }],
    [OLD, edits],
  ]);

  for (const room of [1, 2, 3]) {
    const full = browserWith(edits, room);
    expect(await full.open()).toEqual([
      [TODAY, {}],
      [OLD, edits],
    ]);
    expect(full.shelf.chosen()).toBe("");
  }
});

test("edits whose copy of the source is damaged can still be read", async () => {
  const { storage, shelf, open } = browserWith({});
  shelf.write("v1", sourceOf(OLD), "src/old.ts", "mine");
  storage["runlet-playground-source@v1:03-x"] = "{";
  expect((await open())[1]).toEqual([TODAY, { "src/old.ts": "mine" }]);
});

test("copies share their files, and each goes with its last edit", () => {
  const { storage, shelf } = browserWith({});
  const texts = () =>
    Object.values(storage).filter((text) => /^(index|old|new)$/.test(text));
  for (const path of ["a", "b"]) shelf.write("v1", sourceOf(OLD), path, "mine");
  shelf.write("v2", sourceOf(TODAY), "a", "mine");
  expect(texts()).toEqual(["index", "old", "new"]);
  shelf.remove("v1", "a");
  expect(shelf.copy("v1").source.files).toEqual(OLD);
  shelf.remove("v1", "b");
  expect(shelf.copy("v1")).toBeUndefined();
  expect(shelf.copy("v2").source.files).toEqual(TODAY);
  expect(texts()).toEqual(["index", "new"]);
});

test("the first release's archive is unchanged, and its stages keep their playgrounds", () => {
  const released = readFirstRelease();
  const hash = createHash("sha256").update(JSON.stringify([...released]));
  expect(hash.digest("hex")).toBe(
    "b3111207f99d449af988738272dbdbbdc29c5eea092963234481c1fff91445c9",
  );
  const names = listStages()
    .filter(hasPlayground)
    .map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining([...released.keys()]));
});
