import { check, fails, same, section } from "../support/check.ts";
import { runFiles, uses } from "../support/command.ts";
import { runlet } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { vi, test, beforeAll } = runlet;

section("Recording a call");

check("a spy records arguments, this, results and the order of calls", () => {
  const error = new Error("odd");
  const owner = {
    half: vi.fn((n) => {
      if (n % 2) throw error;
      return n / 2;
    }),
  };
  const other = vi.fn();
  same(owner.half(4), 2);
  same(other(), undefined);
  same(fails(() => owner.half(3)) === error, true);

  const {
    calls,
    lastCall,
    contexts,
    results,
    invocationCallOrder: [first, third],
  } = owner.half.mock;
  same([calls, lastCall, contexts[0] === owner], [[[4], [3]], [3], true]);
  same(results, [
    { type: "return", value: 2 },
    { type: "throw", value: error },
  ]);
  same([other.mock.invocationCallOrder[0], third], [first + 1, first + 2]);
});

check("a recursive call keeps its place", () => {
  const sum = vi.fn((n) => (n === 0 ? 0 : n + sum(n - 1)));
  sum(2);
  same(
    sum.mock.results.map(({ value }) => value),
    [3, 1, 0],
  );
});

check("settledResults follows a returned promise", async () => {
  const spy = vi.fn().mockResolvedValueOnce("yes").mockRejectedValueOnce("no");
  const promises = [spy(), spy()];
  same(spy.mock.settledResults[0].type, "incomplete");
  await Promise.allSettled(promises);
  same(spy.mock.settledResults, [
    { type: "fulfilled", value: "yes" },
    { type: "rejected", value: "no" },
  ]);
});

check("new builds a real instance, and records it", () => {
  class Meter {
    static unit = "kWh";
    constructor(reading) {
      this.label = this.format(reading);
    }
    format(reading) {
      return `${reading}!`;
    }
  }
  const Mocked = vi.fn(Meter);
  const meter = new Mocked(3);
  same(
    [meter.label, meter instanceof Meter, meter instanceof Mocked],
    ["3!", true, true],
  );
  same([Mocked.mock.instances[0] === meter, Mocked.unit], [true, "kWh"]);
  Mocked.mockImplementation(
    class {
      format = () => "n/a";
    },
  );
  same(new Mocked().format(), "n/a");
  fails(() => new (vi.fn(() => ({})))());
});

section("Making a spy");

check("once-implementations come first, in order", () => {
  const spy = vi
    .fn(() => "base")
    .mockReturnValueOnce(1)
    .mockImplementationOnce(() => 2)
    .mockThrowOnce(new Error("three"));
  same([spy(), spy(), fails(spy).message, spy()], [1, 2, "three", "base"]);
  const owner = { chain: vi.fn().mockReturnThis() };
  same(owner.chain() === owner, true);
});

check("clear forgets calls, and reset goes back to the first implementation", () => {
  const rate = vi.fn(() => "base").mockReturnValue("promo");
  rate();
  rate.mockReturnValueOnce("coupon").mockClear();
  same([rate.mock.calls.length, rate(), rate()], [0, "coupon", "promo"]);
  rate.mockReturnValueOnce("coupon").mockReset();
  same([rate.mock.calls.length, rate()], [0, "base"]);
});

check("withImplementation lasts for its callback, however that ends", async () => {
  const spy = vi.fn(() => "usual");
  const seen = [];
  spy.withImplementation(
    () => "sync",
    () => seen.push(spy()),
  );
  await spy.withImplementation(
    () => "async",
    () => sleep(1).then(() => seen.push(spy())),
  );
  fails(() =>
    spy.withImplementation(
      () => "lost",
      () => JSON.parse("{"),
    ),
  );
  same([...seen, spy()], ["sync", "async", "usual"]);
});

check("a spy has a name, and can be told from other functions", () => {
  const spy = vi.fn((_a, _b) => {}).mockName("send");
  same([spy.getMockName(), spy.length, vi.mocked(spy) === spy], ["send", 2, true]);
  same([vi.isMockFunction(spy), vi.isMockFunction(() => {})], [true, false]);
});

section("Spying on a property");

check("spyOn calls through, also after a reset, until it is restored", () => {
  const roll = () => 4;
  const dice = { roll };
  const spy = vi.spyOn(dice, "roll");
  same(
    [dice.roll(), spy.mockReturnValue(6) === vi.spyOn(dice, "roll"), dice.roll()],
    [4, true, 6],
  );
  spy.mockReset();
  same([dice.roll(), spy.mock.calls.length], [4, 1]);
  spy.mockRestore();
  same(dice.roll === roll, true);
});

check("spyOn refuses what it cannot spy on", () => {
  fails(() => vi.spyOn(null, "a"));
  fails(() => vi.spyOn({}, "missing"));
  fails(() => vi.spyOn({ count: 1 }, "count"));
  fails(() => vi.spyOn(Object.freeze({ go() {} }), "go"));
});

check("a built-in that recording might use can be spied on", () => {
  const push = vi.spyOn(Array.prototype, "push");
  const list = [];
  list.push("a");
  const count = push.mock.calls.length;
  push.mockRestore();
  same([list, count], [["a"], 1]);
});

section("Patching and restoring");

check("an inherited method is spied on for one object, and leaves no trace", () => {
  const list = [3];
  const spy = vi.spyOn(list, "join").mockReturnValue("fake");
  same([list.join(), [3].join()], ["fake", "3"]);
  spy[Symbol.dispose]();
  same(Object.hasOwn(list, "join"), false);
});

check("a getter spy and a setter spy are restored in either order", () => {
  for (const order of [
    ["get", "set"],
    ["set", "get"],
  ]) {
    let level = 1;
    const accessors = {
      get: () => level,
      set: (next) => (level = next),
      configurable: true,
    };
    const dial = Object.defineProperty({}, "level", accessors);
    const spies = {
      get: vi.spyOn(dial, "level", "get").mockReturnValue(9),
      set: vi.spyOn(dial, "level", "set"),
    };
    dial.level = 2;
    same([dial.level, level, spies.set.mock.calls], [9, 2, [[2]]]);
    for (const access of order) spies[access].mockRestore();
    same(Object.getOwnPropertyDescriptor(dial, "level"), {
      ...accessors,
      enumerable: false,
    });
  }
});

check("a plain property can be given a getter spy", () => {
  const screen = { width: 800 };
  const spy = vi.spyOn(screen, "width", "get").mockReturnValue(320);
  same(screen.width, 320);
  spy.mockRestore();
  screen.width++;
  same(screen, { width: 801 });
});

section("vi, and cleaning up");

check("clearAllMocks, resetAllMocks and restoreAllMocks each do their own job", () => {
  const dice = { roll: () => 4 };
  const coin = vi.fn().mockReturnValue("heads");
  vi.spyOn(dice, "roll").mockReturnValue(1);
  coin();
  vi.clearAllMocks();
  same([coin.mock.calls.length, dice.roll()], [0, 1]);
  vi.restoreAllMocks();
  same([vi.isMockFunction(dice.roll), coin()], [false, "heads"]);
  vi.resetAllMocks();
  same([coin.mock.calls.length, coin()], [0, undefined]);
});

check("records are cleared before each test, and implementations stay", async () => {
  const spy = vi.fn();
  const seen = [];
  await runScript(() => {
    beforeAll(() => spy.mockReturnValue("kept")());
    for (const name of ["a", "b"])
      test(name, () => seen.push(spy.mock.calls.length, spy()));
  });
  same(seen, [0, "kept", 0, "kept"]);
});

check("a spy that one file leaves behind is gone in the next", async () => {
  const source = `${uses("test, vi")}test("t", () => { ran(vi.isMockFunction(Math.random)); vi.spyOn(Math, "random"); });`;
  same((await runFiles({ "a.test.ts": source, "b.test.ts": source })).ran, [
    "false",
    "false",
  ]);
});

section("Patching and restoring");

check("a function that was assigned over a spy is what a new spy restores", () => {
  const [first, second] = [() => 1, () => 2];
  const owner = { go: first };
  vi.spyOn(owner, "go");
  owner.go = second;
  vi.spyOn(owner, "go").mockRestore();
  same(owner.go(), 2);
  vi.restoreAllMocks();
  same(owner.go, first);
});
