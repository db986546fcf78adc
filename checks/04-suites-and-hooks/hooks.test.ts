import { check, contains, same, section } from "../support/check.ts";
import { runlet, skipTime } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { describe, test, beforeAll, afterAll, beforeEach, afterEach } = runlet;
const fail = () => Promise.reject(new Error("meant to fail"));
const hang = () => new Promise(() => {});

async function trace(declare) {
  const order = [];
  const note = (entry, result) => async () => {
    await Promise.resolve();
    order.push(entry);
    return result;
  };
  return { ...(await runScript(() => declare(note))), order };
}

section("Step 3: Put hooks around a task");

check("set-up goes outside in, and teardown inside out and in reverse", async () => {
  const { order } = await trace((note) => {
    beforeEach(note("enter"));
    afterEach(note("leave 1"));
    afterEach(note("leave 2"));
    test("hall", note("hall"));
    describe("kitchen", () => {
      test("cook", note("cook"));
      beforeAll(note("light"));
      beforeEach(note("apron"));
      afterEach(note("wash"));
      afterAll(note("dark 1"));
      afterAll(note("dark 2"));
    });
  });
  same(
    order.join(),
    "enter,hall,leave 2,leave 1,light,enter,apron,cook,wash,leave 2,leave 1,dark 2,dark 1",
  );
});

check("returned clean-ups run in reverse, after the after hooks", async () => {
  const { order } = await trace((note) => {
    beforeAll(note("+db", note("-db")));
    afterAll(note("afterAll"));
    beforeEach(note("+a", note("-a")));
    beforeEach(note("+b", note("-b")));
    beforeEach(note("+c", "not a function"));
    afterEach(note("afterEach"));
    test("t", note("test"));
  });
  same(order.join(), "+db,+a,+b,+c,test,afterEach,-b,-a,afterAll,-db");
});

check(
  "a failed beforeEach stops the set-up and the test, but not the teardown",
  async () => {
    const { order, statuses } = await trace((note) => {
      beforeEach(note("open", note("close")));
      beforeEach(fail);
      beforeEach(note("never"));
      afterEach(note("afterEach"));
      test("t", note("never"));
    });
    same([order, statuses], [["open", "afterEach", "close"], ["failed"]]);
  },
);

check(
  "a failed afterEach fails the test, and the other teardown still runs",
  async () => {
    const { order, statuses } = await trace((note) => {
      afterEach(note("afterEach"));
      afterEach(fail);
      test("t", note("test"));
    });
    same([order, statuses], [["test", "afterEach"], ["failed"]]);
  },
);

check("a hook that throws in teardown does not stop the next", async () => {
  const { order } = await trace((note) => {
    beforeEach(note("open", note("close")));
    afterEach(fail);
    test("t", fail);
  });
  same(order, ["open", "close"]);
});

check("a clean-up that fails does not stop the next", async () => {
  const { order, statuses } = await trace((note) => {
    beforeEach(note("open", note("close")));
    beforeEach(() => fail);
    test("t", () => {});
  });
  same([order, statuses], [["open", "close"], ["failed"]]);
});

check("a test and its hooks get a context that names the test", async () => {
  const names = [];
  await runScript(() => {
    afterEach(({ task }) => void names.push(task.name));
    beforeEach(({ task }) => void names.push(task.name));
    describe("suite", () => test("mine", ({ task }) => void names.push(task.name)));
  });
  same(names, ["mine", "mine", "mine"]);
});

check("a hook has a timeout of its own", async () => {
  const { statuses } = await runScript(() => {
    beforeEach(() => sleep(50), 10);
    test("t", () => {});
  });
  same(statuses, ["failed"]);
});

check("a clean-up has the timeout of the hook that returned it", async () => {
  const { statuses } = await runScript(() => {
    beforeEach(() => () => sleep(100), 50);
    test("t", () => {});
  });
  same(statuses, ["failed"]);
});

check("a failure is not lost when the test has replaced a built-in", async () => {
  const { statuses } = await runScript(() => {
    for (const [owner, key] of [
      [Promise, "race"],
      [Array.prototype, "push"],
      [Array.prototype, "filter"],
    ]) {
      describe(key, () => {
        const real = owner[key];
        afterEach(() => void (owner[key] = real));
        test("t", async () => {
          owner[key] = () => [];
          await sleep(1);
          throw new Error("meant to fail");
        });
      });
    }
  });
  same(statuses, ["failed", "failed", "failed"]);
});

section("Step 4: Run a suite");

check("beforeAll and afterAll run once, for their own suite only", async () => {
  const { order } = await trace((note) => {
    beforeAll(note("start"));
    afterAll(note("stop"));
    describe("inner", () => test("a", note("a")));
    test("b", note("b"));
  });
  same(order, ["start", "a", "b", "stop"]);
});

check("a failed beforeAll fails its suite and skips its tests", async () => {
  const { order, statuses } = await trace((note) => {
    describe("broken", () => {
      beforeAll(fail);
      afterAll(note("afterAll"));
      test("t", note("never"));
    });
    test("next", note("next"));
  });
  same(
    [order, statuses],
    [
      ["afterAll", "next"],
      ["skipped", "failed", "passed"],
    ],
  );
});

check("a failed afterAll is counted although every test passed", async () => {
  const { summary } = await trace((note) => {
    afterAll(fail);
    describe("a", () =>
      describe("b", () => {
        afterAll(fail);
        test("t", note("test"));
      }));
  });
  same([summary.passed, summary.failed], [1, 2]);
});

check("a failed afterAll does not report the suite's tests again", async () => {
  const { statuses } = await trace((note) => {
    describe("suite", () => {
      afterAll(fail);
      test("t", note("test"));
    });
  });
  same(statuses, ["passed", "failed"]);
});

check("beforeAll and afterAll have the ten seconds of a hook", async () => {
  const { statuses } = await runScript(() => {
    beforeAll(() => skipTime(6000));
    afterAll(() => skipTime(6000));
    test("t", () => {});
  });
  same(statuses, ["passed"]);
});

section("Step 5: Plan what runs");

check("a suite with nothing to run runs no hooks", async () => {
  const { order } = await trace((note) => {
    describe("idle", () => {
      beforeAll(note("never"));
      describe("inner", () => test.skip("t", note("never")));
    });
  });
  same(order, []);
});

section("Also in this stage");

check("a test that takes too long fails, and the run goes on", async () => {
  const { summary, statuses } = await runScript(() => {
    test("last argument", hang, 10);
    test("option", { timeout: 10 }, hang);
    describe("from the suite", { timeout: 10 }, () => {
      test("inherits", hang);
      test("overrides", () => sleep(20), 10_000);
    });
    test.each([1])("row", hang, 10);
  });
  same(statuses, ["failed", "failed", "failed", "passed", "failed"]);
  contains(summary.results[0].error.message, /timed out/i, "10");
});

check("a test that overruns without ever yielding fails too", async () => {
  const { statuses } = await runScript(() => test("busy", () => Bun.sleepSync(15), 5));
  same(statuses, ["failed"]);
});

check("zero and Infinity mean no limit", async () => {
  const { statuses } = await runScript(() => {
    for (const limit of [0, Infinity]) test("patient", () => sleep(10), limit);
  });
  same(statuses, ["passed", "passed"]);
});

check("a timeout fires even if a test has replaced setTimeout", async () => {
  const real = globalThis.setTimeout;
  const { statuses } = await runScript(() => {
    beforeAll(() => {
      globalThis.setTimeout = () => 0;
      return () => (globalThis.setTimeout = real);
    });
    test("stuck", hang, 10);
  });
  same(statuses, ["failed"]);
});
