import {
  check,
  contains,
  fails,
  lacks,
  Mismatch,
  same,
  section,
} from "../support/check.ts";
import { createProject, exitsWithFailure, runFiles, uses } from "../support/command.ts";
import { runlet } from "../support/runner.ts";
import { runAgain, runScript, sleep } from "../support/script.ts";

const { test, describe, expect, vi, afterAll, beforeAll, beforeEach, onTestFinished } =
  runlet;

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

/** It counts naps and not seconds, so a busy machine slows it as much as the tests. */
async function runUnlessDeadlocked(declare) {
  let isOver = false;
  const run = runScript(declare).finally(() => (isOver = true));
  for (let naps = 0; naps < 200; naps++) {
    await sleep(5);
    if (isOver) return run;
  }
  throw new Mismatch("The run ends.", "It is stuck, as in a deadlock.");
}

const EIGHT = [1, 2, 3, 4, 5, 6, 7, 8];

/** Runs shuffled suites with a test for each letter, and gives each suite's order. */
async function shuffledOrders(seed, suiteNames, letters) {
  const orders = suiteNames.map(() => "");
  runlet.clearTests();
  suiteNames.forEach((name, at) => {
    describe.shuffle(name, () => {
      test.each([...letters])("%s", (letter) => (orders[at] += letter));
    });
  });
  await runAgain({ seed });
  return orders;
}

section("Step 1: Limit how many run at once");

check("five tests run at a time, and the rest start in the order they came", async () => {
  const gauge = createGauge();
  const started = [];
  await runUnlessDeadlocked(() => {
    test.concurrent.each(EIGHT)("%i", (n) => {
      started.push(n);
      return gauge.work();
    });
  });
  same([gauge.peak, started], [5, EIGHT]);
});

check("a place is used again while a slow neighbour still runs", async () => {
  const { promise: lastHasRun, resolve } = Promise.withResolvers();
  const { summary } = await runUnlessDeadlocked(() => {
    test.concurrent("waits for the last", () => lastHasRun, 2000);
    test.concurrent.each(EIGHT)("%i", (n) => n === 8 && resolve());
  });
  same(summary.failed, 0);
});

check("after a queue has emptied, there are five places again", async () => {
  const later = createGauge();
  await runUnlessDeadlocked(() => {
    test.concurrent.each(EIGHT)("early %i", () => sleep(1));
    test("alone", () => {});
    test.concurrent.each(EIGHT)("later %i", later.work);
  });
  same(later.peak, 5);
});

check("a job that rejects passes its error on, and gives up its place", async () => {
  const { promise: lastHasRun, resolve } = Promise.withResolvers();
  const { summary } = await runUnlessDeadlocked(() => {
    // A test's job ends by printing its result, so this makes five jobs reject.
    beforeAll(() => {
      const { log } = console;
      console.log = (line) => {
        if (line.includes("unprintable")) throw new Error("out of ink");
        log(line);
      };
    });
    afterAll(() => lastHasRun.then(() => sleep(1)), 0);
    test.concurrent.each([1, 2, 3, 4, 5])("unprintable %i", () => {});
    test.concurrent("last", () => resolve());
  });
  contains(
    summary.results.map(({ error }) => error?.message),
    "out of ink",
  );
});

check("a newcomer cannot take the place that a waiting test was just given", async () => {
  const gauge = createGauge();
  const inFiveSuites = (declare) =>
    describe.concurrent.each([1, 2, 3, 4, 5])("%i", declare);
  let suites = 0;
  // Each suite is one await later than the last, so some test comes just as a place is freed.
  function declareNewcomer() {
    const awaits = suites++;
    beforeAll(async () => {
      for (let done = 0; done < awaits; done++) await Promise.resolve();
    });
    test("newcomer", gauge.work);
  }
  await runUnlessDeadlocked(() => {
    test.concurrent("ends at once", () => {});
    test.concurrent.each(EIGHT)("%i", gauge.work);
    inFiveSuites(() => inFiveSuites(() => inFiveSuites(declareNewcomer)));
  });
  same({ mostAtOnce: gauge.peak }, { mostAtOnce: 5 });
});

section("Step 2: Shuffle from a seed");

check("the same seed gives the same order, with every test in it once", async () => {
  const [first] = await shuffledOrders(7, ["suite"], "abcdefghijkl");
  same(await shuffledOrders(7, ["suite"], "abcdefghijkl"), [first]);
  same([...first].toSorted().join(""), "abcdefghijkl");
});

check("each of the six orders of three tests comes from some seed", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 200 && seen.size < 6; seed++)
    seen.add((await shuffledOrders(seed, ["suite"], "abc"))[0]);
  same([...seen].toSorted(), ["abc", "acb", "bac", "bca", "cab", "cba"]);
});

check("in 720 shuffles of three tests, each order comes about 120 times", async () => {
  const names = Array.from({ length: 720 }, (_, at) => `suite ${at}`);
  const counts = {};
  for (const order of await shuffledOrders(7, names, "abc"))
    counts[order] = (counts[order] ?? 0) + 1;
  const unfair = Object.entries(counts).filter(([, count]) => Math.abs(count - 120) > 40);
  same(unfair, []);
});

check("another salt gives another order", async () => {
  const [one, other] = await shuffledOrders(7, ["one", "other"], "abcdefghijkl");
  same(one === other, false);
});

check("shuffling leaves the suite's own list as it was", async () => {
  let names;
  await runScript(() => {
    describe.shuffle("d", () => {
      test.for([..."abcdefghijkl"])("%s", (_, { task }) => {
        names = task.suite.tasks.map(({ name }) => name).join("");
      });
    });
  });
  same(names, "abcdefghijkl");
});

section("Step 3: Schedule a suite's tasks");

check("concurrent neighbours overlap, and a plain test waits for them", async () => {
  const gauge = createGauge();
  const seen = [];
  await runUnlessDeadlocked(() => {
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
  const { summary } = await runUnlessDeadlocked(() => {
    describe.concurrent.each([1, 2, 3, 4, 5, 6])("%i", () => {
      describe("inner", () => test.each([1, 2])("%i", gauge.work));
    });
  });
  same([gauge.peak, summary.passed], [5, 12]);
});

check("five concurrent suites run at a time", async () => {
  const gauge = createGauge();
  await runUnlessDeadlocked(() => {
    describe.concurrent.each(EIGHT)("%i", () => {
      beforeAll(gauge.work);
      test("t", () => {});
    });
  });
  same(gauge.peak, 5);
});

check("a concurrent test waits for the plain test before it", async () => {
  const gauge = createGauge();
  await runUnlessDeadlocked(() => {
    test("plain", gauge.work);
    test.concurrent("next", gauge.work);
  });
  same(gauge.peak, 1);
});

check("a suite's order does not depend on what was shuffled before it", async () => {
  const [, second] = await shuffledOrders(7, ["one", "other"], "abcdefghijkl");
  same(await shuffledOrders(7, ["other"], "abcdefghijkl"), [second]);
});

check("suites with different names are shuffled differently", async () => {
  same(new Set(await shuffledOrders(3, ["x", "y"], "abcdefghijkl")).size, 2);
});

check("the seed is printed only if something was shuffled", async () => {
  const declareIn = (group) => () => group("d", () => test("t", () => {}));
  contains((await runScript(declareIn(describe.shuffle))).output, "seed");
  lacks((await runScript(declareIn(describe))).output, "seed");
});

section("Step 4: Retry a failure");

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

check("the condition is asked about the last error of the latest attempt", async () => {
  const asked = [];
  let attempts = 0;
  const condition = ({ message }) => asked.push(message) > 0;
  await runScript(() => {
    test("t", { retry: { count: 2, condition } }, () => {
      if (++attempts === 3) return;
      expect.soft(1).toBe(2);
      throw new Error(`last of attempt ${attempts}`);
    });
  });
  same(asked, ["last of attempt 1", "last of attempt 2"]);
});

check("a test that never passes shows each different error once", async () => {
  const messages = ["refused", "refused", "too slow"];
  const { output } = await runScript(() => {
    test("t", { retry: 2 }, () => Promise.reject(new Error(messages.shift())));
  });
  same(output.match(/refused|too slow/g), ["refused", "too slow"]);
});

check("a retry that skips itself does not hide the failure", async () => {
  let attempts = 0;
  const { statuses } = await runScript(() => {
    test("t", { retry: 3 }, ({ skip }) => (++attempts === 1 ? expect.fail() : skip()));
  });
  same([statuses, attempts], [["failed"], 2]);
});

check("a condition that throws fails its test, and the run goes on", async () => {
  const retry = { count: 1, condition: () => expect.fail("bad condition") };
  const { statuses, output } = await runScript(() => {
    test("t", { retry }, () => expect.fail("first error"));
    test("next", () => {});
  });
  same(statuses, ["failed", "passed"]);
  contains(output, "first error", "bad condition");
});

check("a retry waits for its delay", async () => {
  const order = [];
  await runScript(() => {
    test("t", { retry: { count: 1, delay: 20 } }, () => {
      if (order.push("attempt") > 1) return;
      setTimeout(() => order.push("timer"), 1);
      expect.fail();
    });
  });
  same(order, ["attempt", "timer", "attempt"]);
});

check("the retries are counted on the test", async () => {
  const counts = [];
  await runScript(() => {
    test("t", { retry: 2 }, ({ task }) => expect(counts.push(task.retries)).toBe(3));
  });
  same(counts, [0, 1, 2]);
});

section("Also in this stage");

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
