import { expect, test } from "bun:test";
import { measure, median, weighTree } from "../bench/process.ts";
import { countPasses, showEntries } from "../bench/race.ts";
import { countJunitDifferences } from "../bench/runners.ts";
import { BUN, ROOT } from "../course/stages.ts";
import { bun } from "./support.ts";

test("the median of an odd and of an even count", () => {
  expect([median([30, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});

test("memory is summed over descendants, and no others", () => {
  const listing = "  9 8 1024\n  7 1 2048\n  8 7 4096\n 10 1 8192\n";
  expect(weighTree(listing, 7)).toBe(7);
});

test.if(Boolean(Bun.which("ps")))(
  "a process that passes its cap on memory is stopped",
  async () => {
    const command = [BUN, "-e", "setInterval(() => {}, 1000)"];
    const finish = await measure({ cwd: ROOT, command }, { seconds: 100, megabytes: 1 });
    expect(finish).toMatchObject({ isStopped: true, exitCode: null });
    expect(finish.megabytes).toBeGreaterThan(1);
  },
);

test("a runner whose verdicts differ gets no ratio", () => {
  const [, right, wrong] = showEntries([
    { name: "peer", times: [100] },
    { name: "right", times: [50], differences: 0 },
    { name: "wrong", times: [10], differences: 2 },
  ]);
  expect(right).toContain("2.0×");
  expect(wrong).not.toContain("×");
  expect(wrong).toContain("2 verdict(s) differ");
});

test("a failed or missing test in Bun's report is a difference", () => {
  const passed = { status: "passed", reason: "" };
  const reference = new Map(["a > 1", "a > 2", "b > 1"].map((key) => [key, passed]));
  const xml = `<testcase name="1" file="a" />
    <testcase name="2" file="a"><failure /></testcase>`;
  expect(countJunitDifferences(reference, xml)).toBe(2);
});

test("passes are read from either summary, and only from a run that passed", () => {
  const tails = [
    " Test Files  2 passed (2)\n      Tests  20 passed (20)",
    "Tests: 7 passed, 0 failed",
  ];
  expect(tails.map((tail) => countPasses({ exitCode: 0, tail }))).toEqual([20, 7]);
  expect(() => countPasses({ exitCode: 1, tail: tails[1] })).toThrow("did not pass");
  expect(() => countPasses({ exitCode: 0, tail: "" })).toThrow("did not pass");
});

test("an unknown name is refused before anything is fetched", async () => {
  const { code, output } = await bun(["tools/bench.ts", "zodd"]);
  expect([code, output]).toEqual([1, expect.stringContaining("The names are")]);
});
