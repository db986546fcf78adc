import { expect, test } from "bun:test";
import { isEveryday } from "../course/everyday.ts";
import { findStage, listStages } from "../course/stages.ts";

test("a stage gets its own checks, and the quick ones of earlier stages", () => {
  const onProjects = (number) => isEveryday(findStage(number), findStage("23"));
  expect(["02", "12", "23"].map(onProjects)).toEqual([true, false, true]);
});

test("the newest stage gets every check", () => {
  const stages = listStages();
  expect(stages.filter((owner) => !isEveryday(owner, stages.at(-1)))).toEqual([]);
});
