import { check, contains, fails, failsLater, same, section } from "../support/check.ts";
import { longTimers, runlet } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { expect, test, beforeAll, beforeEach, afterEach } = runlet;
const later = (value) => sleep(3).then(() => value);
const broken = (reason) => sleep(3).then(() => Promise.reject(reason));

/** Runs each function as a test. */
const runEach = (...bodies) => runScript(() => bodies.forEach((body) => test("t", body)));

section("Step 1: Wait for a promise");

check("resolves and rejects hand the outcome to the matcher", async () => {
  await expect(later([1])).resolves.toEqual([1]);
  await expect(later(1)).resolves.not.toBe(2);
  await expect(broken("why")).rejects.toBe("why");
  await expect(() => broken("why")).rejects.toBe("why");
  same(
    (await failsLater(() => expect(later(1)).resolves.toBe(2))).message,
    "Expected 2 but received 1",
  );
  await failsLater(() => expect(broken(1)).rejects.not.toBe(1));
});

check("settling the other way fails, after .not too", async () => {
  contains(
    (await failsLater(() => expect(broken(new Error("offline"))).resolves.not.toBe(1)))
      .message,
    "offline",
  );
  await failsLater(() => expect(later(2)).rejects.not.toBe(1));
  await failsLater(() => expect(broken(undefined)).resolves.toBeUndefined());
});

check("rejects does not mistake its own failure for the rejection", async () => {
  await failsLater(() => expect(later(1)).rejects.toThrow());
  await failsLater(() => expect(later(1)).rejects.toBeInstanceOf(Error));
});

check("something that is not a promise is misuse", async () => {
  await failsLater(() => expect(1).resolves.toBe(1));
  await failsLater(() => expect(() => 1).rejects.not.toBe(2));
});

check("only rejects calls a function to get its promise", async () => {
  await failsLater(() => expect(() => later(1)).resolves.toBe(1));
});

check("a matcher that answers later is waited for", async () => {
  expect.extend({ toFailLate: () => later({ pass: false, message: () => "late" }) });
  await failsLater(() => expect(later(1)).resolves.toFailLate());
  await failsLater(() => expect(broken(1)).rejects.toFailLate());
});

section("Step 2: Fail without stopping");

check("soft failures are all reported, and the test goes on", async () => {
  let isAtEnd = false;
  const { statuses, output } = await runEach(
    async () => {
      expect.soft(1).toBe(111);
      await expect.soft(later(2)).resolves.toBe(222);
      await expect.soft(broken(new Error("offline"))).resolves.toBe(3);
      isAtEnd = true;
      expect(4).toBe(444);
    },
    () => expect.soft(1).not.toBe(1),
    () => expect.soft(1).toBe(1),
  );
  same([statuses, isAtEnd], [["failed", "failed", "passed"], true]);
  contains(output, "111", "222", "offline", "444");
});

check("a failure that is not soft stops its test", async () => {
  let isAtEnd = false;
  const { statuses } = await runEach(() => {
    expect(1).toBe(2);
    isAtEnd = true;
  });
  same([statuses, isAtEnd], [["failed"], false]);
});

check("a soft failure satisfies test.fails", async () => {
  same((await runScript(() => test.fails("t", () => expect.soft(1).toBe(2)))).statuses, [
    "passed",
  ]);
});

check("outside a test, a soft failure throws", () => {
  fails(() => expect.soft(1).toBe(2));
});

check("a soft failure throws once its test is over", async () => {
  let kept;
  await runEach(() => {
    kept = expect.soft(1);
    kept.toBe(1);
  });
  contains(fails(() => kept.toBe(222)).message, "222");
});

section("Step 3: Notice a forgotten await");

check("a forgotten await fails the test, even if the assertion holds", async () => {
  expect.extend({ toBeLate: () => later({ pass: true, message: () => "" }) });
  const { statuses, summary } = await runEach(
    () => void expect(later(1)).resolves.toBe(1),
    () => void expect(later(1)).resolves.toBe(2),
    () => void expect(broken(1)).rejects.toBe(1),
    () => void expect.poll(() => 1).toBe(1),
    () => void expect.soft(later(1)).resolves.toBe(1),
    () => void expect(1).toBeLate(),
    () => {},
  );
  same(statuses, [...Array(6).fill("failed"), "passed"]);
  contains(summary.results[0].error.message, /await/);
});

check(
  "returning, awaiting later, Promise.all and catch all count as awaiting",
  async () => {
    const { summary } = await runEach(
      () => expect(later(1)).resolves.toBe(1),
      async () => {
        const { promise, resolve } = Promise.withResolvers();
        const assertion = expect(promise).resolves.toBe(1);
        resolve(1);
        await sleep(1);
        await assertion;
      },
      () => Promise.all([1, 2].map((n) => expect(later(n)).resolves.toBe(n))),
      () =>
        expect(later(1))
          .resolves.toBe(2)
          .catch(() => {}),
    );
    same(summary.passed, 4);
  },
);

check("a forgotten await is reported with the stack of its site", async () => {
  function forgetful() {
    void expect(later(1)).resolves.toBe(1);
  }
  const { summary } = await runEach(forgetful);
  contains(summary.results[0].error.stack, "forgetful");
});

check("finally counts as awaiting, and its callback is called", async () => {
  let calls = 0;
  const { statuses } = await runEach(() =>
    expect(later(1))
      .resolves.toBe(1)
      .finally(() => calls++),
  );
  same([statuses, calls], [["passed"], 1]);
});

check("awaiting one assertion does not excuse another", async () => {
  const { statuses } = await runEach(async () => {
    expect(later(1)).resolves.toBe(1);
    await expect(later(1)).resolves.toBe(1);
  });
  same(statuses, ["failed"]);
});

check("an awaited assertion that fails rejects", async () => {
  let message;
  await runEach(async () => {
    message = (await failsLater(() => expect(later(1)).resolves.toBe(222))).message;
  });
  contains(message, "222");
});

check("an assertion is among the unsettled ones until it has settled", async () => {
  const { statuses } = await runEach(
    () =>
      void expect(later(1))
        .resolves.toBe(2)
        .catch(() => {}),
    () =>
      expect(later(1))
        .resolves.toBe(2)
        .catch(() => {}),
  );
  same(statuses, ["failed", "passed"]);
});

check("a test's state is closed when the test is over", async () => {
  let kept;
  await runEach(() => (kept = expect.soft(1)).toBe(1));
  fails(() => kept.toBe(2));
});

check("a forgotten await in a hook is a failure too", async () => {
  for (const hook of [beforeAll, afterEach]) {
    const { summary } = await runScript(() => {
      hook(() => void expect(later(1)).resolves.toBe(1));
      test("t", () => {});
    });
    same(summary.failed, 1);
  }
});

section("Step 4: Settle what is owed");

check(
  "an assertion that is still under way when its test returns is waited for",
  async () => {
    const { statuses } = await runEach(() => {
      expect(later(1))
        .resolves.toBe(2)
        .catch(() => {});
    });
    same(statuses, ["failed"]);
  },
);

check("an assertion that starts during the wait is waited for too", async () => {
  async function helper() {
    await expect(later(1)).resolves.toBe(1);
    await expect(later(1)).resolves.toBe(2);
  }
  const { statuses } = await runEach(() => {
    // The second keeps the runner waiting until the helper is on its next line.
    helper().catch(() => {});
    expect(later(1).then(() => 1))
      .resolves.toBe(1)
      .catch(() => {});
  });
  same(statuses, ["failed"]);
});

check("expect.assertions and expect.hasAssertions count for one test", async () => {
  const { statuses } = await runEach(
    async () => {
      expect.assertions(3);
      expect(1).toBe(1);
      expect.soft(1).toBe(1);
      await expect.poll(() => 1).toBe(1);
    },
    () => expect.assertions(1),
    () => [expect.assertions(0), expect(1).toBe(1)],
    () => expect.hasAssertions(),
    () => [expect.hasAssertions(), expect(1).toBe(1)],
    () => {},
  );
  same(statuses, ["passed", "failed", "failed", "failed", "passed", "passed"]);
});

check("the count includes beforeEach, and is checked before afterEach", async () => {
  const { statuses } = await runScript(() => {
    beforeEach(() => expect(1).toBe(1));
    afterEach(() => expect(1).toBe(1));
    test("t", () => expect.assertions(1));
  });
  same(statuses, ["passed"]);
});

section("Step 5: Try until it holds");

check("expect.poll retries through mismatches and errors", async () => {
  let knocks = 0;
  function door() {
    if (++knocks === 1) throw new Error("nobody home");
    return knocks < 3 ? "shut" : later("open");
  }
  const { statuses } = await runEach(() =>
    expect.poll(door, { interval: 1, timeout: 10_000 }).toBe("open"),
  );
  same([statuses, knocks], [["passed"], 3]);
});

check(
  "expect.poll gives up with the last failure, even if an attempt hangs",
  async () => {
    let calls = 0;
    const { summary, statuses } = await runEach(
      () =>
        expect.poll(() => (calls++, "shut"), { interval: 2, timeout: 20 }).toBe("open"),
      () => expect.poll(() => new Promise(() => {}), { timeout: 10 }).not.toBe("open"),
    );
    same(statuses, ["failed", "failed"]);
    contains(summary.results[0].error.message, "shut");
    const callsAtEnd = calls;
    await sleep(10);
    same(calls, callsAtEnd);
  },
);

check("expect.poll reports the last failure, and not the first", async () => {
  let calls = 0;
  const probe = () => (++calls === 1 ? "early" : "latest");
  const error = await failsLater(() =>
    expect.poll(probe, { interval: 1, timeout: 200 }).toBe("open"),
  );
  contains(error.message, calls > 1 ? "latest" : "early");
});

check("the probe's signal is aborted when expect.poll gives up", async () => {
  let given;
  const probe = ({ signal }) => void (given = signal);
  await failsLater(() => expect.poll(probe, { interval: 1, timeout: 10 }).toBe(1));
  same(given.aborted, true);
});

check("an attempt that fails after the deadline is the last", async () => {
  let calls = 0;
  const { promise, resolve } = Promise.withResolvers();
  const probe = () => (++calls === 1 ? promise : "open");
  await failsLater(() => expect.poll(probe, { interval: 1, timeout: 10 }).toBe("open"));
  resolve("shut");
  await sleep(20);
  same(calls, 1);
});

check("expect.poll clears the timer of its deadline when it succeeds", async () => {
  longTimers.clear();
  await runEach(() => expect.poll(() => "open", { timeout: 60_000 }).toBe("open"));
  same({ timersLeft: longTimers.size }, { timersLeft: 0 });
});

check("expect.poll waits for its interval", async () => {
  let calls = 0;
  await runEach(() =>
    expect.poll(() => ++calls, { interval: 2000, timeout: 80 }).toBe(2),
  );
  same(calls, 1);
});

section("Also in this stage");

check("toThrow looks at the reason of a rejection", async () => {
  await expect(broken(new RangeError("far"))).rejects.toThrow(RangeError);
  await expect(later(1)).resolves.not.toThrow();
  await failsLater(() => expect(broken(new Error("far"))).rejects.toThrow("near"));
  await failsLater(() => expect(later(new Error("far"))).resolves.toThrow());
});

check("a custom matcher may be async, but not when used asymmetrically", async () => {
  const seen = [];
  expect.extend({
    async toExist(name) {
      seen.push(this.promise);
      return { pass: await later(name === "a"), message: () => `no ${name}` };
    },
  });
  await expect("a").toExist();
  await expect(later("b")).resolves.not.toExist();
  same(seen, ["", "resolves"]);
  same((await failsLater(() => expect("b").toExist())).message, "no b");
  fails(() => expect("a").toEqual(expect.not.toExist()));
});
