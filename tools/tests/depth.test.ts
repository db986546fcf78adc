import { expect, test } from "bun:test";
import { isTried } from "../course/depth.ts";
import { findStage, listStages } from "../course/stages.ts";
import { bun } from "./support.ts";

test.each([
  ["everyday", "23", [false, false, true]],
  ["ci", "23", [true, false, true]],
  ["ci", "19", [true, true, true]],
  ["all", "23", [true, true, true]],
])(
  "at the depth %s, stage %s gets these of 02's, 12's and its own",
  (depth, on, tried) => {
    const isRun = (number) => isTried(findStage(number), findStage(on), depth);
    expect(["02", "12", on].map(isRun)).toEqual(tried);
  },
);

test("the newest stage gets every check", () => {
  const stages = listStages();
  expect(stages.filter((owner) => !isTried(owner, stages.at(-1), "everyday"))).toEqual(
    [],
  );
});

test("the test command refuses what it does not know, and runs nothing", () => {
  expect(bun(["tools/test.ts", "--al"])).toEqual({
    code: 1,
    output: expect.stringContaining('"--al"'),
  });
  expect(bun(["tools/test.ts", "--package", "raedme"]).code).toBe(1);
});
