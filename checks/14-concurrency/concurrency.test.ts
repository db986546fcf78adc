import { check, contains, fails, same, section } from "../support/check.ts";
import { createProject, exitsWithFailure, runFiles, uses } from "../support/command.ts";
import { runlet } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { test, describe, expect, vi, beforeEach, onTestFinished } = runlet;

/** Makes test functions that note how many of them are running at once. */
function createGauge() {
  const gauge = { now: 0, peak: 0 };
  gauge.work = async () => {
    gauge.peak = Math.max(gauge.peak, ++gauge.now);
    await sleep(5);
    gauge.now--;
  };
  return gauge;
}

section("Scheduling");

check("concurrent neighbours overlap, and a plain test waits for them", async () => {
  const gauge = createGauge();
  const seen = [];
  await runScript(() => {
    test.concurrent("a", gauge.work);
    test("b", { concurrent: true }, gauge.work);
    test("alone", () => seen.push(gauge.now, gauge.peak));
    describe.concurrent("d", () => {
      test("c", gauge.work);
      test("opts out", { concurrent: false }, () => seen.push(gauge.now));
    });
  });
  same(seen, [0, 2, 0]);
});

check("five tests run at a time, however the suites are nested", async () => {
  const gauge = createGauge();
  const { summary } = await runScript(() => {
    describe.concurrent.each([1, 2, 3, 4, 5, 6])("%i", () => {
      describe("inner", () => test.each([1, 2])("%i", gauge.work));
    });
  });
  same([gauge.peak, summary.passed], [5, 12]);
});

section("Whose assertion is it?");

check(
  "counts and soft failures stay with their own test, with either expect",
  async () => {
    for (const pick of [(context) => context.expect, () => expect]) {
      const { summary } = await runScript(() => {
        test.concurrent.for([3, 1, 2])("%i", async (n, context) => {
          pick(context).assertions(n);
          for (let round = 0; round < n; round++) {
            await sleep(1);
            pick(context).soft(n).not.toEqual(expect.closeTo(2));
          }
        });
      });
      same(summary.results.map(({ name, status }) => `${name} ${status}`).sort(), [
        "1 passed",
        "2 failed",
        "3 passed",
      ]);
    }
  },
);

check(
  "a test that starts late does not clear the spies of one that is running",
  async () => {
    const { summary } = await runScript(() => {
      test.concurrent("long", async () => {
        const spy = vi.fn();
        spy();
        await sleep(20);
        expect(spy).toHaveBeenCalledOnce();
      });
      test.concurrent.each([1, 2, 3, 4, 5, 6])("%i", () => sleep(1));
    });
    same(summary.failed, 0);
  },
);

check("concurrent tests get their own fixtures and share those of the file", async () => {
  let stores = 0;
  const { summary } = await runScript(() => {
    const extended = test
      .extend("store", { scope: "file" }, () => sleep(2).then(() => ++stores))
      .extend("basket", () => []);
    extended.concurrent.for(["figs", "kale"])("%s", async (item, { store, basket }) => {
      basket.push(item);
      await sleep(2);
      expect([store, basket]).toEqual([1, [item]]);
    });
  });
  same(summary.passed, 2);
});

section("Running again");

check("each retry has its own hooks, and a pass ends the retries", async () => {
  const order = [];
  let attempts = 0;
  const { statuses } = await runScript(() => {
    beforeEach(() => () => order.push("cleanup"));
    test("t", { retry: 5 }, () => {
      const mine = ++attempts;
      onTestFinished(() => order.push(mine));
      expect.assertions(1);
      expect.soft(mine).toBe(2);
    });
  });
  same([statuses, order], [["passed"], ["cleanup", 1, "cleanup", 2]]);
});

check("a suite hands retry down, and a condition limits it", async () => {
  const attempts = { busy: 0, broken: 0 };
  const { statuses } = await runScript(() => {
    describe("d", { retry: { count: 2, condition: /busy/ } }, () => {
      test.each(["busy", "broken"])("%s", (kind) =>
        Promise.reject(new Error(kind, attempts[kind]++)),
      );
    });
  });
  same([statuses, attempts], [["failed", "failed"], { busy: 3, broken: 1 }]);
  fails(() => test("t", { retry: "twice" }, () => {}));
});

check("repeats all run, and one failure among them fails the test", async () => {
  let runs = 0;
  const { statuses } = await runScript(() =>
    test("t", { repeats: 2 }, () => expect(++runs).not.toBe(2)),
  );
  same([statuses, runs], [["failed"], 3]);
});

check(
  "a retry meets the same snapshot, and concurrent tests keep their own",
  async () => {
    const snap = "exports[`retried 1`] = `5`;\n";
    const { run, read } = createProject({
      "__snapshots__/a.test.ts.snap": snap,
      "a.test.ts": `${uses("test, expect")}test("retried", () => { ran("try"); expect(6).toMatchSnapshot(); });
      test.concurrent.each([9, 1])("%i", async (n) => {
        await new Promise((resolve) => setTimeout(resolve, n));
        expect(n).toMatchSnapshot();
      });
      let tries = 0;
      test("flaky", () => { expect(++tries).toMatchSnapshot(); expect(tries).toBe(2); });`,
    });
    const result = await run(["run", "--retry=2", "--reporter=json"]);
    exitsWithFailure(result);
    same(result.ran.length, 3);
    same(read("__snapshots__/a.test.ts.snap").match(/exports.*/g), [
      "exports[`1 1`] = `1`;",
      "exports[`9 1`] = `9`;",
      "exports[`flaky 1`] = `2`;",
      snap.trim(),
    ]);
    same(
      JSON.parse(result.stdout).testResults[0].assertionResults.map(({ title }) => title),
      ["retried", "9", "1", "flaky"],
    );
  },
);

section("Shuffling");

check("a shuffled run prints its seed, and the seed brings the order back", async () => {
  const names = [..."abcdefghijklmnop"];
  const { run } = createProject({
    "a.test.ts": `${uses("describe, test")}describe.shuffle("d", () => { test.each(${JSON.stringify(names)})("%s", ran); });`,
  });
  const first = await run(["run"]);
  contains(first.stdout, /seed=\d+/);
  const seed = Number(/seed=(\d+)/.exec(first.stdout)[1]);
  const [again, other] = await Promise.all(
    [seed, seed + 1].map((each) => run(["run", `--sequence.seed=${each}`])),
  );
  same(again.ran, first.ran);
  same([first.ran.toSorted(), other.ran.join() === first.ran.join()], [names, false]);
});

section("The flags");

check(
  "--sequence.shuffle, --sequence.concurrent and --maxConcurrency apply to all",
  async () => {
    const source = `${uses("test")}let running = 0;
    test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])("%i", async (n) => {
      ran(n + ":" + ++running);
      await new Promise((resolve) => setTimeout(resolve, 5));
      running--;
    });`;
    const { ran } = await runFiles({ "a.test.ts": source }, [
      "--sequence.shuffle",
      "--sequence.seed=1",
      "--sequence.concurrent",
      "--maxConcurrency=2",
    ]);
    same(
      [ran.length, ran.map((entry) => entry[0]).join("") === "0123456789"],
      [10, false],
    );
    same(Math.max(...ran.map((entry) => Number(entry[2]))), 2);
  },
);
