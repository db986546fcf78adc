import { expect, test } from "bun:test";
import { isAtRisk } from "../course/at-risk.ts";
import { findStage, listStages } from "../course/stages.ts";

test("checks are left out only where the files that their stage created are unchanged", () => {
  const onProjects = (number) => isAtRisk(findStage(number), findStage("23"));
  // Projects change the pool, and no matcher or snapshot.
  expect(["18", "02", "12", "23"].map(onProjects)).toEqual([true, true, false, true]);
});

test("the newest stage gets every check", () => {
  const stages = listStages();
  expect(stages.filter((owner) => !isAtRisk(owner, stages.at(-1)))).toEqual([]);
});
