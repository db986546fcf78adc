// Written for Vitest, and run here unchanged.
import { expect, it } from "vitest";
import { fitInto } from "./playlist.ts";

const tracks = [
  { title: "Overture", length: "4m" },
  { title: "Waltz", length: "3m 30s" },
  { title: "Finale", length: "9m" },
];

it("stops before the track that would run over", () => {
  expect(fitInto(tracks, "10m")).toMatchObject([
    { title: "Overture" },
    { title: "Waltz" },
  ]);
});

it("plays nothing when there is no time", () => {
  expect(fitInto(tracks, "0s")).toEqual([]);
});
