import { expect, test } from "bun:test";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { carry } from "../course/carry.ts";
import { findStage } from "../course/stages.ts";
import { readTree, writeTree } from "../course/tree.ts";
import { makeFolder } from "./support.ts";

const lines = (text) => `${[...text].join("\n")}\n`;

/** A repository of three stages. Each letter of `texts` is a line of its src/main.ts. */
function makeCourse(texts) {
  const names = ["00-a", "01-b", "02-c"];
  const root = makeFolder(
    names.flatMap((name, index) => [
      [`impls/${name}/package.json`, name],
      [`impls/${name}/src/main.ts`, lines(texts[index])],
      [`impls/${name}/src/old.ts`, "old\n"],
    ]),
  );
  const git = (...args) =>
    Bun.spawnSync(
      ["git", "-c", "user.name=t", "-c", "user.email=t@example.com", ...args],
      { cwd: root },
    );
  const commit = () => [git("add", "."), git("commit", "--no-gpg-sign", "-m", "step")];
  git("init");
  commit();
  return {
    commit,
    write: (path, text) => writeTree(join(root, "impls"), new Map([[path, text]])),
    remove: (path) => rmSync(join(root, "impls", path)),
    read: (path) => readTree(join(root, "impls")).get(path),
    carry: (number, since = "HEAD") => carry(findStage(number, root), root, since),
  };
}

test("an edit, a new file and a deletion reach every later stage, once", () => {
  const course = makeCourse(["abcde", "abcdef", "abcdefg"]);
  course.write("00-a/src/main.ts", lines("aXbcde"));
  course.write("00-a/src/new.ts", "new\n");
  course.write("00-a/package.json", "edited");
  course.remove("00-a/src/old.ts");
  course.carry("00");
  course.carry("00");
  expect(course.read("02-c/src/main.ts")).toBe(lines("aXbcdefg"));
  expect(course.read("02-c/src/new.ts")).toBe("new\n");
  expect(course.read("02-c/src/old.ts")).toBeUndefined();
  expect(course.read("02-c/package.json")).toBe("02-c");
});

test("a conflict stops the carry, which goes on from there once it is settled", () => {
  const course = makeCourse(["abcde", "aBcde", "aBcdef"]);
  course.write("00-a/src/main.ts", lines("aXcde"));
  expect(() => course.carry("00")).toThrow(/Stopped at 01-b.*src\/main.ts.*carry 01/s);
  expect(course.read("02-c/src/main.ts")).toBe(lines("aBcdef"));
  expect(() => course.carry("01")).toThrow("still has conflict markers");

  course.write("01-b/src/main.ts", lines("aYcde"));
  course.carry("01");
  expect(course.read("02-c/src/main.ts")).toBe(lines("aYcdef"));
});

test("an edit to a file that a later stage dropped is not lost in silence", () => {
  const course = makeCourse(["a", "a", "a"]);
  course.remove("02-c/src/old.ts");
  course.commit();
  course.write("00-a/src/old.ts", "fixed\n");
  expect(() => course.carry("00")).toThrow(/02-c.*old.ts is gone/s);
  expect(course.read("01-b/src/old.ts")).toBe("fixed\n");
});

test("a committed edit needs --since", () => {
  const course = makeCourse(["a", "a", "a"]);
  course.write("01-b/src/main.ts", lines("b"));
  course.commit();
  expect(() => course.carry("01")).toThrow("--since");
  course.carry("01", "HEAD~1");
  expect([course.read("00-a/src/main.ts"), course.read("02-c/src/main.ts")]).toEqual([
    "a\n",
    "b\n",
  ]);
});
