import { expect, test } from "bun:test";
import { listUntruths, readListed } from "../compat/names.ts";
import { listDifferences, readVerdicts } from "../compat/verdicts.ts";

function verdictsOf(tests, message = "") {
  const assertionResults = tests.map(([fullName, status]) => ({
    fullName,
    status,
    failureMessages: [],
  }));
  return readVerdicts(
    JSON.stringify({ testResults: [{ name: "/p/a.ts", message, assertionResults }] }),
    "/p",
  );
}

test("runs agree when only the seeds in their names differ", () => {
  expect(
    listDifferences(
      verdictsOf([["fuzz 12", "passed"]]),
      verdictsOf([["fuzz 907", "passed"]]),
    ),
  ).toEqual([]);
});

test("another status, a lost namesake and a failed file are each a difference", () => {
  const reference = verdictsOf([
    ["a", "passed"],
    ["b", "passed"],
    ["b", "passed"],
  ]);
  const ours = verdictsOf(
    [
      ["a", "skipped"],
      ["b", "passed"],
    ],
    "cannot load",
  );
  expect(listDifferences(reference, ours).map((line) => line.split(",")[0])).toEqual([
    "a.ts > a: skipped",
    "a.ts > b (2): missing",
    "a.ts: failed",
  ]);
});

test("the manual must list exactly the names that are lacking", () => {
  const listed = readListed(
    [
      "| Missing | `elsewhere` |",
      "## Missing names",
      "| On | Missing |",
      "| -- | ------- |",
      "| `vi` | `when`, `fn` |",
      "| A ghost | `boo` |",
      "## Next",
      "| `task` | `id` |",
    ].join("\n"),
  );
  expect(listUntruths({ "`vi`": ["fn", "when"], "A ghost": ["boo"] }, listed)).toEqual(
    [],
  );
  expect(listUntruths({ "`vi`": ["when"], "`task`": ["id"] }, listed)).toEqual([
    "`vi` is not missing fn, but the manual lists it",
    "`task` lacks id, and the manual does not say so",
    "A ghost is not missing boo, but the manual lists it",
  ]);
});
