import { check, fails, same, section } from "../support/check.ts";
import { runFiles, uses } from "../support/command.ts";
import { runlet } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { vi, test, beforeAll } = runlet;

section("Step 1: Write a call down");

check("each call adds one entry to each of the six lists", () => {
  const owner = { send: vi.fn() };
  owner.send("a", 1);
  owner.send();
  const { mock } = owner.send;
  same(mock.calls, [["a", 1], []]);
  same(
    [mock.contexts, mock.instances],
    [
      [owner, owner],
      [owner, owner],
    ],
  );
  same([mock.invocationCallOrder.length, mock.results.length], [2, 2]);
  same(
    mock.settledResults.map(({ type }) => type),
    ["fulfilled", "fulfilled"],
  );
});

check("clearAllMocks finds a spy that was called, each time", () => {
  const spy = vi.fn();
  for (const round of [1, 2]) {
    spy(round);
    vi.clearAllMocks();
    same(spy.mock.calls, []);
  }
});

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

check("a built-in that recording might use can be spied on", () => {
  const push = vi.spyOn(Array.prototype, "push");
  const list = [];
  let count;
  try {
    list.push("a");
    count = push.mock.calls.length;
  } finally {
    push.mockRestore();
  }
  same([list, count], [["a"], 1]);
});

section("Step 2: Choose what to run");

check("a spy with no implementation runs the original, if it has one", () => {
  const spy = vi.spyOn({ roll: () => 4 }, "roll").mockReturnValueOnce(1);
  same([spy(), spy(), spy.mockReturnValue(6)(), spy()], [1, 4, 6, 6]);
  same(vi.fn()(), undefined);
});

check("the queue works while a test spies on shift", () => {
  const shift = vi.spyOn(Array.prototype, "shift");
  let seen;
  try {
    seen = [vi.fn().mockReturnValueOnce("once")(), shift.mock.calls.length];
  } finally {
    shift.mockRestore();
  }
  same(seen, ["once", 0]);
});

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

section("Step 3: Carry out the call");

check("the implementation gets this and the arguments, and its value is returned", () => {
  const cart = {
    price: 3,
    total: vi.fn(function (count) {
      return this.price * count;
    }),
  };
  same(cart.total(2), 6);
  same(cart.total.mock.results, [{ type: "return", value: 6 }]);
  same(cart.total.mock.settledResults, [{ type: "fulfilled", value: 6 }]);
});

check("an error is noted in both outcomes, and thrown on", () => {
  const error = new Error("declined");
  const charge = vi.fn().mockThrow(error);
  same(fails(charge), error);
  same(charge.mock.results, [{ type: "throw", value: error }]);
  same(charge.mock.settledResults, [{ type: "rejected", value: error }]);
});

check("the caller gets the very promise that the implementation returned", () => {
  const promise = Promise.resolve(1);
  same(vi.fn(() => promise)() === promise, true);
});

check("a spy with nothing to run returns undefined", () => {
  same(vi.fn()(), undefined);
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
  // If the reason escapes, its text is all that the report can show.
  const reason = "a rejection that no promise made by whenSettled may pass on";
  const spy = vi.fn().mockResolvedValueOnce("yes").mockRejectedValueOnce(reason);
  const promises = [spy(), spy()];
  same(spy.mock.settledResults[0].type, "incomplete");
  await Promise.allSettled(promises);
  same(spy.mock.settledResults, [
    { type: "fulfilled", value: "yes" },
    { type: "rejected", value: reason },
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

section("Step 4: Clear, reset and restore");

check("mockClear and mockReset return the spy", () => {
  const spy = vi.fn();
  same([spy.mockClear() === spy, spy.mockReset() === spy], [true, true]);
});

check("a reset brings back the spy's first name", () => {
  const spy = vi.fn().mockName("send");
  spy.mockReset();
  same(spy.getMockName(), "vi.fn()");
});

check("mockRestore resets a spy, also one that stands in no property", () => {
  const spy = vi.fn().mockReturnValue(1);
  spy();
  spy.mockRestore();
  same([spy.mock.calls.length, spy()], [0, undefined]);
});

check("mockRestore puts the method back, and mockReset does not", () => {
  const dice = { roll: () => 4 };
  const spy = vi.spyOn(dice, "roll");
  spy.mockReset();
  same(vi.isMockFunction(dice.roll), true);
  spy.mockRestore();
  same(vi.isMockFunction(dice.roll), false);
});

check("clear forgets calls, and reset goes back to the first implementation", () => {
  const rate = vi.fn(() => "base").mockReturnValue("promo");
  rate();
  rate.mockReturnValueOnce("coupon").mockClear();
  same([rate.mock.calls.length, rate(), rate()], [0, "coupon", "promo"]);
  rate.mockReturnValueOnce("coupon").mockReset();
  same([rate.mock.calls.length, rate()], [0, "base"]);
});

section("Step 5: Stand in for a method");

check("a descriptor is found any number of prototypes up", () => {
  const base = {
    get double() {
      return this.size * 2;
    },
  };
  const box = Object.assign(Object.create(Object.create(base)), { size: 1 });
  vi.spyOn(box, "double", "get");
  box.size = 4;
  same(box.double, 8);
});

check("a method that a getter hands out can be spied on", () => {
  const client = {
    get send() {
      return () => "sent";
    },
  };
  const spy = vi.spyOn(client, "send");
  same([client.send(), spy.mock.calls.length], ["sent", 1]);
});

check("a method of a proxy can be spied on, although nothing describes it", () => {
  const client = new Proxy(
    {},
    { has: () => true, get: (target, key) => target[key] ?? (() => "sent") },
  );
  const spy = vi.spyOn(client, "send");
  same([client.send(), spy.mock.calls.length], ["sent", 1]);
});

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

section("Step 6: Put the property back");

check("restoring one spy leaves the other on the same property", () => {
  const dial = {
    get level() {
      return 1;
    },
    set level(_) {},
  };
  vi.spyOn(dial, "level", "get").mockReturnValue(9);
  vi.spyOn(dial, "level", "set").mockRestore();
  same(dial.level, 9);
});

check("restoring a second time does nothing", () => {
  const dice = { roll: () => 4 };
  const spy = vi.spyOn(dice, "roll");
  spy.mockRestore();
  dice.roll = () => 5;
  spy.mockRestore();
  same(dice.roll(), 5);
});

check("a property that has been restored is forgotten", () => {
  const screen = {
    get width() {
      return 800;
    },
  };
  vi.spyOn(screen, "width", "get").mockRestore();
  Object.defineProperty(screen, "width", { get: () => 320 });
  vi.spyOn(screen, "width", "get").mockRestore();
  same(screen.width, 320);
});

check("a property is not forgotten while a patch remains", () => {
  const dial = {
    get level() {
      return 1;
    },
    set level(_) {},
  };
  const getter = vi.spyOn(dial, "level", "get").mockReturnValue(9);
  vi.spyOn(dial, "level", "set").mockRestore();
  const setter = vi.spyOn(dial, "level", "set");
  getter.mockRestore();
  setter.mockRestore();
  same(vi.isMockFunction(Object.getOwnPropertyDescriptor(dial, "level").get), false);
});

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

section("Also in this stage");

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

check(
  "a method that a proxy describes without its value is spied on and restored",
  () => {
    const client = new Proxy(
      {},
      {
        get: (own, key) => (key in own ? own[key] : () => "real"),
        getOwnPropertyDescriptor: (own, key) =>
          Reflect.getOwnPropertyDescriptor(own, key) ?? {
            configurable: true,
            writable: true,
          },
      },
    );
    const spy = vi.spyOn(client, "load").mockReturnValue("fake");
    const whileSpied = client.load();
    spy.mockRestore();
    same([whileSpied, client.load()], ["fake", "real"]);
  },
);
