import { describe, expect, test } from "runlet";
import { findHashtags } from "./tags.ts";

// These names are awkward on purpose: each means something in TAP or in XML.
describe("findHashtags", () => {
  test("finds #todo and #skip", () => {
    expect(findHashtags("#TODO: do not #skip")).toEqual(["#todo", "#skip"]);
  });

  test('ignores <a href="page#top"> & the like', () => {
    expect(findHashtags('<a href="page#top">&#x41;</a>')).toEqual([]);
  });

  test.todo("understands accents");
});
