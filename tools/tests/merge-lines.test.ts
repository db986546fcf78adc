import { expect, test } from "bun:test";
import { mergeLines } from "../course/merge-lines.ts";

test.each([
  ["A b c", "a b C", "A b C"],
  ["A b c", "a B c", "A B c"],
  ["A b c", "A b", "A b"],
  ["A b c", "X b c", undefined],
  ["a x b c", "a y b c", undefined],
])("the lines a b c, changed to %s and to %s, merge to %s", (ours, theirs, merged) => {
  const lines = (text) => text?.replaceAll(" ", "\n");
  expect(mergeLines("a\nb\nc", lines(ours), lines(theirs))).toBe(lines(merged));
});
