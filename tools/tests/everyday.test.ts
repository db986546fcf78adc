import { expect, test } from "bun:test";
import { isEveryday } from "../course/everyday.ts";
import { findStage, listStages } from "../course/stages.ts";
import { bun } from "./support.ts";

test("a stage gets its own checks, and the quick ones of earlier stages", () => {
  const onProjects = (number) => isEveryday(findStage(number), findStage("23"));
  expect(["02", "12", "23"].map(onProjects)).toEqual([true, false, true]);
});

test("the newest stage gets every check", () => {
  const stages = listStages();
  expect(stages.filter((owner) => !isEveryday(owner, stages.at(-1)))).toEqual([]);
});

test("the test command refuses what it does not know, and runs nothing", () => {
  expect(bun(["tools/test.ts", "--al"])).toEqual({
    code: 1,
    output: expect.stringContaining('"--al"'),
  });
  expect(bun(["tools/test.ts", "--package", "raedme"]).code).toBe(1);
});
