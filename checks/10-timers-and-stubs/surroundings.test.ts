import timers from "node:timers";
import {
  check,
  contains,
  fails,
  failsLater,
  passes,
  same,
  section,
} from "../support/check.ts";
import { breaks, holds } from "../support/claims.ts";
import { runFiles, uses } from "../support/command.ts";
import { runlet } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { vi, expect, test, assert, expectTypeOf, assertType } = runlet;
const HOUR = 3_600_000;
const realSetTimeout = setTimeout;

function checkFaked(name, body) {
  check(name, async () => {
    vi.useFakeTimers({ now: 0 });
    try {
      await body();
    } finally {
      vi.useRealTimers();
    }
  });
}

class Channel {
  close() {
    return "closed";
  }
}
class Queue extends Channel {
  static open = () => "opened";
  push(job) {
    return job.length;
  }
}

section("Step 1: Install the clock");

/** Which of setTimeout, Date and queueMicrotask these options replace. */
function fakedBy(options) {
  const current = () => [setTimeout, Date, queueMicrotask];
  const real = current();
  vi.useFakeTimers(options);
  const faked = current().map((each, at) => each !== real[at]);
  vi.useRealTimers();
  return faked;
}

check("toFake names all that is faked, and may name a microtask", () => {
  same(fakedBy({ toFake: ["Date", "queueMicrotask"] }), [false, true, true]);
});

check("toNotFake keeps a name real, and microtasks stay real too", () => {
  same(fakedBy({ toNotFake: ["Date"] }), [true, false, false]);
});

check("a name that this runtime lacks is no error", () => {
  same(fakedBy({ toFake: ["Date", "requestIdleCallback"] }), [false, true, false]);
});

checkFaked("the other options reach the library", () => {
  same(Date.now(), 0);
});

check("useRealTimers does nothing when the timers are real", () => {
  passes(() => vi.useRealTimers().useRealTimers());
});

check("useFakeTimers replaces the timers, and useRealTimers puts them back", () => {
  const real = [setTimeout, Date, process.nextTick, queueMicrotask];
  const isReal = () =>
    [setTimeout, Date, process.nextTick, queueMicrotask].map(
      (each, at) => each === real[at],
    );
  vi.useFakeTimers().useFakeTimers();
  const whileFaked = [isReal(), vi.isFakeTimers()];
  vi.useRealTimers();
  same(whileFaked, [[false, false, true, true], true]);
  same([isReal(), vi.isFakeTimers()], [[true, true, true, true], false]);
});

section("Step 2: Set the date");

checkFaked("setting the time of a fake clock keeps its timers, and fires none", () => {
  const timer = vi.fn();
  setTimeout(timer, 10);
  vi.setSystemTime(HOUR);
  same([Date.now(), timer.mock.calls.length, vi.getTimerCount()], [HOUR, 0, 1]);
});

checkFaked("a time may be a Date, or have epochMilliseconds", () => {
  vi.setSystemTime(new Date(5));
  same(Date.now(), 5);
  vi.setSystemTime({ epochMilliseconds: 7 });
  same(Date.now(), 7);
});

checkFaked("a time that makes no sense is refused", () => {
  fails(() => vi.setSystemTime("teatime"));
  same(Date.now(), 0);
});

check("a clock that fakes only the date cannot be moved", () => {
  vi.setSystemTime(0);
  try {
    contains(fails(() => vi.advanceTimersByTime(1)).message, "useFakeTimers");
  } finally {
    vi.useRealTimers();
  }
});

check("setSystemTime alone fakes the date and leaves timers real", async () => {
  vi.setSystemTime("2030-01-01T00:00:00Z");
  await sleep(2);
  const seen = [
    new Date().toISOString(),
    vi.getMockedSystemTime().getUTCFullYear(),
    vi.isFakeTimers(),
  ];
  const gap = Math.abs(vi.getRealSystemTime() - Date.now());
  vi.useRealTimers();
  same(seen, ["2030-01-01T00:00:00.000Z", 2030, false]);
  same([gap > 0, vi.getMockedSystemTime()], [true, null]);
});

check("moving a clock that is real is an error", () => {
  contains(fails(() => vi.advanceTimersByTime(1)).message, "useFakeTimers");
});

section("Step 3: Move to the next timer");

checkFaked(
  "the async form fires all that are due together, and no later one",
  async () => {
    const fired = [];
    for (const delay of [10, 10, 11]) setTimeout(() => fired.push(delay), delay);
    await vi.advanceTimersToNextTimerAsync();
    same([fired, Date.now()], [[10, 10], 10]);
  },
);

checkFaked("advancing fires what is due, in order, at its own time", () => {
  const times = [];
  for (const delay of [30, 10, 10, 50]) setTimeout(() => times.push(Date.now()), delay);
  vi.advanceTimersToNextTimer();
  same(times, [10, 10]);
  vi.advanceTimersByTime(25);
  same([times, Date.now(), vi.getTimerCount()], [[10, 10, 30], 35, 1]);
  vi.setSystemTime(HOUR);
  vi.clearAllTimers();
  same([times.length, vi.getTimerCount()], [3, 0]);
});

checkFaked("the async forms let promises run between timers", async () => {
  const waits = [];
  void (async () => {
    for (const hours of [1, 2, 4, 8, 16])
      waits.push(await sleep(hours * HOUR).then(() => hours));
  })();
  await vi.advanceTimersByTimeAsync(3 * HOUR);
  same(waits, [1, 2]);
  await vi.advanceTimersToNextTimerAsync();
  await vi.runOnlyPendingTimersAsync();
  same(waits, [1, 2, 4, 8]);
  await vi.runAllTimersAsync();
  same(waits.length, 5);
});

section("Step 4: Wait for a condition");

checkFaked(
  "the clock moves by one interval, 50 by default, before the first try",
  async () => {
    same(await vi.waitFor(() => Date.now()), 50);
    same(await vi.waitFor(() => Date.now(), { interval: 7 }), 57);
  },
);

for (const [ending, fn, timeout] of [
  ["an answer", () => "ready", 10_000],
  ["several tries", () => expect(Date.now()).toBeGreaterThan(3), 10_000],
  ["a function that hangs", () => new Promise(() => {}), 10],
]) {
  checkFaked(`the clock stands still once waitFor has ended with ${ending}`, async () => {
    await Promise.allSettled([vi.waitFor(fn, { interval: 1, timeout })]);
    const ended = Date.now();
    await new Promise((resolve) => realSetTimeout(resolve, 20));
    same(Date.now(), ended);
  });
}

check("waitFor retries through errors, and throws the last one", async () => {
  let tries = 0;
  same(
    await vi.waitFor(async () => (++tries < 3 ? JSON.parse("{") : "ready"), {
      interval: 1,
      timeout: 10_000,
    }),
    "ready",
  );
  contains(
    (await failsLater(() => vi.waitFor(() => expect("shut").toBe("open"), 10))).message,
    "shut",
  );
});

check("a number as the options is the timeout", async () => {
  // The default timeout has room for about twenty tries, and this one for two.
  const attempt = vi.fn().mockThrow(new Error("shut"));
  await failsLater(() => vi.waitFor(attempt, 10));
  same(attempt.mock.calls.length < 5, true);
});

checkFaked("waitFor and expect.poll move a fake clock along", async () => {
  let phase = "cold";
  setTimeout(() => (phase = "warm"), 3);
  setTimeout(() => (phase = "hot"), 9);
  await expect.poll(() => phase, { interval: 1, timeout: 10_000 }).toBe("warm");
  await vi.waitFor(() => expect(phase).toBe("hot"), { interval: 1, timeout: 10_000 });
});

checkFaked("waitFor moves the clock for a function that awaits a timer", async () => {
  same(
    await vi.waitFor(() => sleep(3).then(() => "woke"), { interval: 1, timeout: 10_000 }),
    "woke",
  );
});

section("Step 5: Stub a global");

check("a global that did not exist is removed, however often it was stubbed", () => {
  vi.stubGlobal("brandNew", 1).stubGlobal("brandNew", 2).unstubAllGlobals();
  same("brandNew" in globalThis, false);
});

check("a stub is writable, configurable and enumerable", () => {
  vi.stubGlobal("brandNew", 1);
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, "brandNew");
  vi.unstubAllGlobals();
  same(descriptor, { value: 1, writable: true, configurable: true, enumerable: true });
});

check("a getter can be stubbed, and comes back as a getter", () => {
  const get = () => "real";
  Object.defineProperty(globalThis, "gauge", { get, configurable: true });
  vi.stubGlobal("gauge", "stub");
  const seen = globalThis.gauge;
  vi.unstubAllGlobals();
  const after = Object.getOwnPropertyDescriptor(globalThis, "gauge");
  delete globalThis.gauge;
  same([seen, after?.get], ["stub", get]);
});

check("unstubAllGlobals forgets what it has put back", () => {
  vi.stubGlobal("brandNew", 1).unstubAllGlobals();
  globalThis.brandNew = 2;
  vi.unstubAllGlobals();
  const seen = globalThis.brandNew;
  delete globalThis.brandNew;
  same(seen, 2);
});

check("unstubAllGlobals goes back to before the first stub", () => {
  const real = fetch;
  vi.stubGlobal("fetch", 1).stubGlobal("fetch", 2).stubGlobal("brandNew", 3);
  const seen = [globalThis.fetch, globalThis.brandNew];
  vi.unstubAllGlobals();
  same([seen, fetch === real, "brandNew" in globalThis], [[2, 3], true, false]);
});

section("Also in this stage");

check("a timeout and a duration use real time", async () => {
  const { statuses } = await runScript(() => {
    test("hours pass", () => void vi.useFakeTimers().advanceTimersByTime(HOUR), 10_000);
    test("stuck", () => sleep(1), 10);
  }).finally(() => vi.useRealTimers());
  same(statuses, ["passed", "failed"]);
});

checkFaked("runOnlyPendingTimers stops where runAllTimers gives up", () => {
  let beats = 0;
  const beat = () => setTimeout(() => beat(beats++), HOUR);
  beat();
  vi.runOnlyPendingTimers();
  same(beats, 1);
  fails(() => vi.runAllTimers());
});

check("waitUntil waits for something truthy, and an error ends it", async () => {
  let tries = 0;
  same(
    await vi.waitUntil(() => ++tries > 2 && "ready", { interval: 1, timeout: 10_000 }),
    "ready",
  );
  await failsLater(() => vi.waitUntil(() => false, 10));
  await failsLater(() =>
    vi.waitUntil(() => JSON.parse(++tries === 4 ? "{" : "true"), { interval: 1 }),
  );
});

check("a date from the fake clock is strictly equal to a real one", () => {
  const real = new Date(0);
  vi.useFakeTimers({ now: 0 });
  const fake = new Date();
  vi.useRealTimers();
  passes(() => expect(fake).toStrictEqual(real));
});

check("stubEnv sets or removes a variable, until unstubAllEnvs", () => {
  const path = process.env.PATH;
  vi.stubEnv("PATH", undefined).stubEnv("BRAND_NEW", "a").stubEnv("BRAND_NEW", "b");
  const seen = ["PATH" in process.env, process.env.BRAND_NEW];
  vi.unstubAllEnvs();
  same([seen, process.env.PATH, "BRAND_NEW" in process.env], [[false, "b"], path, false]);
});

check("the timers of node:timers stay real", () => {
  const real = timers.setImmediate;
  vi.useFakeTimers();
  const isReal = timers.setImmediate === real;
  vi.useRealTimers();
  same(isReal, true);
});

check("a fake ends with its file, whatever was laid over or under it", async () => {
  const source = `${uses("test, vi")}test("t", () => {
    ran([setTimeout, setInterval, clearInterval].map((each) => "clock" in each || "mock" in each));
    vi.useFakeTimers().stubGlobal("setTimeout", vi.fn());
    vi.spyOn(globalThis, "setInterval");
    vi.useRealTimers().spyOn(globalThis, "clearInterval");
    vi.useFakeTimers();
  });`;
  const { ran } = await runFiles({ "a.test.ts": source, "b.test.ts": source });
  same(ran, ["false,false,false", "false,false,false"]);
});

check("mockObject keeps a function's length, and reads the exports of a module", () => {
  const maths = {
    [Symbol.toStringTag]: "Module",
    get add() {
      return (a, b) => a + b;
    },
  };
  const { add } = vi.mockObject({ maths }).maths;
  same([add(1, 2), add.length], [undefined, 2]);
  same(vi.mockObject({ maths }, { spy: true }).maths.add.mock.calls, []);
});

check("a mocked method keeps its name and length, and survives a spread", () => {
  class Handler {
    handle(_error, _request) {}
  }
  for (const spy of [false, true]) {
    const { handle } = new (vi.mockObject(Handler, { spy }))();
    same([handle.name, handle.length, vi.isMockFunction(handle)], ["handle", 2, true]);
  }
  same(Object.keys({ ...vi.mockObject(new Handler()) }), ["handle"]);
  same(Object.keys(vi.mockObject(Handler).prototype), []);
});

check("fake timers and stubs end with their file", async () => {
  const source = `${uses("test, vi")}test("t", () => {
    ran([vi.isFakeTimers(), globalThis.stubbed, process.env.STUBBED]);
    vi.stubEnv("STUBBED", "1").stubGlobal("process", { env: {} });
    vi.useFakeTimers().stubGlobal("stubbed", 1).stubGlobal("AbortController", 0);
  }); test("next", () => {});`;
  same((await runFiles({ "a.test.ts": source, "b.test.ts": source })).ran, [
    "false,,",
    "false,,",
  ]);
});

check(
  "mockObject stubs functions at any depth, empties arrays and keeps the rest",
  () => {
    const real = {
      limit: 5,
      regions: ["north"],
      admin: { purge: () => "purged" },
      queue: new Queue(),
    };
    real.self = real;
    const mocked = vi.mockObject(real);
    same(
      [mocked.limit, mocked.regions, mocked.admin.purge(), mocked.queue.close()],
      [5, [], undefined, undefined],
    );
    same(
      [mocked.self === mocked, mocked.admin.purge.mock.calls.length, real.admin.purge()],
      [true, 1, "purged"],
    );
  },
);

check(
  "each instance of a mocked class has its own spies, and the prototype sees all",
  () => {
    const Mocked = vi.mockObject({ Queue }).Queue;
    const [fast, slow] = [new Mocked(), new Mocked()];
    fast.push.mockReturnValue(99);
    Mocked.prototype.close.mockReturnValue("shared");
    same(
      [fast.push("a"), slow.push("b"), slow.close(), Mocked.open()],
      [99, undefined, "shared", undefined],
    );
    same(
      [fast, slow, Mocked.prototype].map(({ push }) => push.mock.calls.length),
      [1, 1, 2],
    );
  },
);

check("with spy: true, the real functions still run", () => {
  const spied = vi.mockObject({ Queue, list: [1] }, { spy: true });
  const queue = new spied.Queue();
  same([queue.push("abc"), queue.push.mock.calls, spied.list], [3, [["abc"]], [1]]);
});

check("assert is chai's", () => {
  passes(() => assert.deepEqual({ a: [1] }, { a: [1] }));
  fails(() => assert.isAbove(1, 2));
  contains(fails(() => assert(false, "my words")).message, "my words");
});

check("a chain that starts with one of chai's words goes to chai", () => {
  holds([1], (it) => it.to.deep.equal([1]));
  breaks(1, (it) => it.to.be.true);
  holds("tea", (it) => it.a("string"));
  holds({ a: 1 }, (it) => it.include.keys("a"));
  fails(() => expect(1).to.be.wonderful);
});

check("chai's calls work after resolves, and its bare words are refused", async () => {
  await expect(Promise.resolve([1])).resolves.to.deep.equal([1]);
  await expect(Promise.resolve(1)).resolves.not.to.equal(2);
  await failsLater(() => expect(Promise.resolve(1)).resolves.to.equal(2));
  fails(() => expect(Promise.resolve(false)).resolves.to.be.true);
});

check("type assertions run, and leave the verdict to the type checker", () => {
  passes(() => expectTypeOf(parseInt).parameter(0).not.toBeNumber());
  passes(() => assertType(1));
});
