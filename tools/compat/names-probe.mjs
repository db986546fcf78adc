// Both runners run this test file. With no names.json it lists the names that each thing
// has. Given that list, it says which of them are lacking.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import * as vitest from "vitest";
import * as config from "vitest/config";

const { afterAll, describe, expect, test, TestRunner, vi } = vitest;

const owners = {
  "`vitest`": vitest,
  "`vitest/config`": config,
  "`test`": test,
  "`describe`": describe,
  "`expect`": expect,
  "`expect.not`": expect.not,
  "`vi`": vi,
  "`TestRunner`": TestRunner,
  "A mock": vi.fn(),
  "A mock's `mock`": vi.fn().mock,
};

expect.extend({
  toShowItsThis() {
    owners["A matcher's `this`"] = this;
    owners["A matcher's `this.utils`"] = this.utils;
    return { pass: true, message: () => "" };
  },
});

describe("suite", () => {
  owners["A collector"] = TestRunner.getCurrentSuite();
  test.concurrent("test", (context) => {
    const { task } = context;
    context.expect(0).toShowItsThis();
    Object.assign(owners, {
      "An assertion": context.expect(vi.fn()),
      "`expect.getState()`": context.expect.getState(),
      "A test's context": context,
      "`task`": task,
      "`task.suite`": task.suite,
      "`task.file`": task.file,
    });
  });
});

/** Inherited names count, but not those of every function, nor private ones. */
function namesOf(owner) {
  if (!owner || owner === Object.prototype || owner === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(owner).filter(
    (name) =>
      !name.startsWith("_") && !(typeof owner === "function" && name in function () {}),
  );
  return [...new Set([...own, ...namesOf(Object.getPrototypeOf(owner))])].sort();
}

/** A proxy may answer for a name that it does not admit to, and some of Chai's assert. */
function lacks(owner, name) {
  try {
    return !(name in owner) && owner[name] === undefined;
  } catch (error) {
    return error.name !== "AssertionError";
  }
}

afterAll(() => {
  owners["`task.result`"] = owners["`task`"].result;
  const given =
    existsSync("names.json") && JSON.parse(readFileSync("names.json", "utf8"));
  const entries = Object.entries(owners).map(([label, owner]) => [
    label,
    given ? given[label].filter((name) => lacks(owner, name)) : namesOf(owner),
  ]);
  writeFileSync("names.json", JSON.stringify(Object.fromEntries(entries)));
});
