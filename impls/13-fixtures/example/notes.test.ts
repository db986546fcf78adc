import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, describe, expect } from "runlet";
import { openNotebook } from "./notes.ts";

const test = base
  .extend("author", "Ada")
  .extend<{ folder: string }>({
    async folder({ task }, use) {
      const folder = await mkdtemp(join(tmpdir(), "notes-"));
      await use(folder);
      await rm(folder, { recursive: true });
      console.log(`removed the folder of "${task.name}"`);
    },
  })
  .extend("notebook", ({ folder, author }) => openNotebook(folder, author));

test("a note is signed", async ({ notebook }) => {
  await notebook.add("list", "tea");
  expect(await notebook.read("list")).toBe("tea (Ada)");
});

test("a test that needs no folder gets none", ({ author }) => {
  expect(author).toBe("Ada");
});

describe("for a guest", () => {
  test.override("author", "guest");

  test("the notebook starts empty", async ({ notebook }) => {
    expect(await notebook.titles()).toEqual([]);
    await notebook.add("list", "jam");
    expect(await notebook.read("list")).toBe("jam (guest)");
  });
});
