import { check, contains, fails, same, section } from "../support/check.ts";
import { runlet } from "../support/runner.ts";
import { runScript, sleep } from "../support/script.ts";

const { test, describe, expect, beforeAll, afterAll, beforeEach, afterEach } = runlet;
const { aroundAll, aroundEach, onTestFinished, onTestFailed } = runlet;
const hang = () => new Promise(() => {});
const fail = () => Promise.reject(new Error("meant to fail"));

async function trace(declare) {
  const order = [];
  const note = (entry) => void order.push(entry);
  const bracket = async (name, use) => {
    note(`+${name}`);
    await use(name);
    note(`-${name}`);
  };
  const run = await runScript(() => declare(note, bracket));
  return { ...run, order: order.join(" ") };
}

section("Step 1: Pause a function at use");

check("a fixture waits at use() until its test is over, even a failed one", async () => {
  const { order } = await trace((note, bracket) => {
    const extended = test.extend({ db: ({}, use) => bracket("db", use) });
    extended("t", ({ db }) => sleep(2).then(() => fail(note(db))));
  });
  same(order, "+db db -db");
});

check("the next test waits for a slow teardown", async () => {
  const { order } = await trace((note) => {
    async function db({}, use) {
      await use("db");
      await sleep(5);
      note("stopped");
    }
    test.extend({ db })("first", ({ db: value }) => note(value));
    test("next", () => note("next"));
  });
  same(order, "db stopped next");
});

check(
  "a fixture that fails, at either end, or never calls use, fails its test",
  async () => {
    const { order, statuses } = await trace((note, bracket) => {
      const base = test.extend({ first: ({}, use) => bracket("first", use) });
      const setUps = [
        ({ first }) => fail(first),
        ({ first }, use) => use(first).then(fail),
        ({ first }) => first,
      ];
      for (const second of setUps)
        base.extend({ second })("t", ({ second: value }) => note(value));
    });
    same(statuses, ["failed", "failed", "failed"]);
    same(order, "+first -first +first first -first +first -first");
  },
);

check("a set-up that throws, or forgets use(), says what went wrong", async () => {
  const { summary } = await runScript(() => {
    test.extend({ db: ({}) => JSON.parse("{") })("throws at once", ({ db }) => db, 1000);
    test.extend({ db: ({}) => fail() })("rejects", ({ db }) => db, 1000);
    test.extend({ lazy: ({}) => {} })("forgets", ({ lazy }) => lazy, 1000);
  });
  const [thrown, rejected, forgot] = summary.results.map(({ error }) => error);
  same([thrown.name, rejected.message], ["SyntaxError", "meant to fail"]);
  contains(forgot.message, "lazy");
});

check("a fixture that calls use() after its test has timed out is let go", async () => {
  const { promise: gate, resolve: open } = Promise.withResolvers();
  let isStopped = false;
  async function late({}, use) {
    await gate;
    await use(1);
    isStopped = true;
  }
  await runScript(() => test.extend({ late })("t", ({ late: value }) => value, 5));
  open();
  await sleep(5);
  same(isStopped, true);
});

section("Step 2: Make each fixture once");

check(
  "a test and its hooks share a fixture, and the next test gets a new one",
  async () => {
    const { order } = await trace((note) => {
      const extended = test.extend("list", () => []);
      beforeEach(({ list }) => void list.push("hook"));
      extended.for(["a", "b"])("%s", (row, { list }) => note(list.push(row)));
    });
    same(order, "2 2");
  },
);

check(
  "a file fixture is made again when its need is replaced, or its set-up failed",
  async () => {
    let tries = 0;
    const { order } = await trace((note) => {
      const file = { scope: "file" };
      const base = test
        .extend("url", file, "a")
        .extend("db", file, ({ url }) => (++tries === 1 ? fail() : url + tries));
      for (const each of [base, base, base.extend("url", file, "b"), base])
        each("t", ({ db }) => note(db));
    });
    same(order, "a2 b3 a2");
  },
);

check("a request that comes during a slow set-up shares that set-up", async () => {
  const { promise: gate, resolve: open } = Promise.withResolvers();
  let starts = 0;
  const { statuses } = await runScript(() => {
    const extended = test.extend("db", { scope: "file" }, () => {
      starts++;
      return gate;
    });
    extended("gives up", ({ db }) => db, 5);
    test("lets it finish soon", () => void setTimeout(open, 20));
    extended("asks again", ({ db }) => db);
  });
  same([starts, statuses], [1, ["failed", "passed", "passed"]]);
});

section("Step 3: Follow the needs");

check("two fixtures may need the same one, which is not a circle", async () => {
  const { order, statuses } = await trace((note, bracket) => {
    const extended = test.extend({
      shop: ({ till, stock }, use) => use(till + stock),
      till: ({ db }, use) => use(db),
      stock: ({ db }, use) => use(db),
      db: ({}, use) => bracket("db", use),
    });
    extended("t", ({ shop }) => note(shop));
  });
  same([order, statuses], ["+db dbdb -db", ["passed"]]);
});

check("a fixture may need a member of the context", async () => {
  const { order } = await trace((note) => {
    test.extend({ title: ({ task }, use) => use(task.name) })("mine", ({ title }) =>
      note(title),
    );
  });
  same(order, "mine");
});

check("an override holds for its suite, and can build on what it replaces", async () => {
  const { order } = await trace((note) => {
    const extended = test
      .extend("name", "Ada")
      .extend("greeting", ({ name }) => `hi-${name}`);
    describe("d", () => {
      extended.override({ name: ({ name }, use) => use(`Dr-${name}`) });
      describe("inner", () => extended("t", ({ greeting }) => note(greeting)));
    });
    extended("t", ({ greeting }) => note(greeting));
  });
  same(order, "hi-Dr-Ada hi-Ada");
});

check(
  "a circle, an unknown name and a need that lives too briefly are errors",
  async () => {
    const { statuses } = await runScript(() => {
      const cases = [
        () => ({ a: ({ b }, use) => use(b), b: ({ a }, use) => use(a) }),
        () => ({ a: ({ nothing }, use) => use(nothing) }),
        () => ({ b: 1, a: [({ b }, use) => use(b), { scope: "file" }] }),
      ];
      for (const fixtures of cases) test.extend(fixtures())("t", ({ a }) => a);
    });
    same(statuses, ["failed", "failed", "failed"]);
  },
);

check("the error for a circle names its members", async () => {
  const { summary } = await runScript(() => {
    const circle = { hen: ({ egg }, use) => use(egg), egg: ({ hen }, use) => use(hen) };
    test.extend(circle)("t", ({ hen }) => hen);
  });
  contains(summary.results[0].error.message, "hen", "egg");
});

check("the needs are set up one at a time, in the order of the braces", async () => {
  const { order } = await trace((note, bracket) => {
    const extended = test.extend({
      quick: ({}, use) => bracket("quick", use),
      slow: ({}, use) => sleep(2).then(() => bracket("slow", use)),
      both: ({ slow, quick }, use) => use(`${slow}&${quick}`),
    });
    extended("t", ({ both }) => note(both));
  });
  same(order, "+slow +quick slow&quick -quick -slow");
});

section("Step 4: Give a test what it asks for");

check(
  "fixtures are made on demand, dependencies first, and torn down in reverse",
  async () => {
    const { order } = await trace((note, bracket) => {
      const extended = test.extend({
        page: ({ browser }, use) => bracket(`page of ${browser}`, use),
        browser: ({}, use) => bracket("browser", use),
        unused: ({}, use) => bracket("unused", use),
        plain: ["a", "list"],
      });
      afterEach(() => note("afterEach"));
      extended("one", ({ page: _page, plain }) => fail(note(plain[1])));
      extended("two", () => note("none"));
    });
    same(
      order,
      "+browser +page of browser list afterEach -page of browser -browser none afterEach",
    );
  },
);

check(
  "an automatic fixture needs no asking, and a file fixture is made once",
  async () => {
    const { order } = await trace((note, bracket) => {
      const extended = test.extend({
        log: [({}, use) => bracket("log", use), { auto: true }],
        db: [({}, use) => bracket("db", use), { scope: "file" }],
      });
      extended.afterAll(({ db }) => note(`afterAll ${db}`));
      extended("a", ({ db }) => note(db));
      extended("b", ({ db }) => note(db));
    });
    same(order, "+log +db db -log +log db -log afterAll db -db");
  },
);

check("of two fixtures with one name, only the later is made", async () => {
  const { order } = await trace((note, bracket) => {
    const base = test.extend({ db: ({}, use) => bracket("old", use) });
    base.extend({ db: ({}, use) => bracket("new", use) })("t", ({ db }) => note(db));
  });
  same(order, "+new new -new");
});

check("a test with no fixtures may take its context whole", async () => {
  const { statuses } = await runScript(() => test("t", (context) => context.task));
  same(statuses, ["passed"]);
});

check("a test's fixtures are set up in the order they were first defined", async () => {
  const { order } = await trace((note, bracket) => {
    const extended = test
      .extend({ a: "replaced", b: ({}, use) => bracket("b", use) })
      .extend({ a: ({}, use) => sleep(2).then(() => bracket("a", use)) });
    extended("t", ({ b, a }) => note(a + b));
  });
  same(order, "+a +b ab -b -a");
});

section("Step 5: Fixtures that return their value");

check("the builder syntax awaits its value, and cleans up", async () => {
  const { order } = await trace((note) => {
    const extended = test.extend(
      "port",
      { auto: true },
      async ({ task }, { onCleanup }) => {
        onCleanup(() => note("closed"));
        return task.name;
      },
    );
    extended.skipIf(false)("8080", ({ port }) => note(port));
  });
  same(order, "8080 closed");
  fails(() => test.extend({ a: [1, { scope: "suite" }] }));
});

check("clean-ups run after the test, last first, and each is waited for", async () => {
  const { order } = await trace((note) => {
    const extended = test.extend("size", 2).extend("db", ({ size }, { onCleanup }) => {
      onCleanup(() => note("first"));
      onCleanup(() => sleep(2).then(() => note("second")));
      return size;
    });
    extended("a", ({ db }) => note(db));
    extended("b", ({ db }) => note(db));
  });
  same(order, "2 second first 2 second first");
});

check("a set-up that fails half-way still runs its clean-ups", async () => {
  const { order, statuses } = await trace((note) => {
    const extended = test.extend("db", ({}, { onCleanup }) => {
      onCleanup(() => note("closed"));
      return fail();
    });
    extended("t", ({ db }) => note(db));
  });
  same([order, statuses], ["closed", ["failed"]]);
});

section("Also in this stage");

check("task.suite leads up through the describes, and stops below the file", async () => {
  const seen = [];
  const namesAbove = ({ suite }) => (suite ? [...namesAbove(suite), suite.name] : []);
  const climb = ({ task }) => void seen.push(namesAbove(task));
  await runScript(() => {
    test("top", climb);
    describe("outer", () => describe("inner", () => test("deep", climb)));
  });
  same(seen, [[], ["outer", "inner"]]);
});

check("skip() stops a test, unless it is given false", async () => {
  const { order, statuses } = await trace((note) => {
    afterEach(() => note("after"));
    test("a", ({ skip }) => [skip("not today"), note("never")]);
    test("b", ({ skip }) => [skip(false), note("goes on")]);
    test("c", ({ skip, expect: own }) => [own.soft(1).toBe(2), skip(true)]);
  });
  same([order, statuses], ["after goes on after after", ["skipped", "passed", "failed"]]);
});

check("the signal is aborted when the test times out", async () => {
  const aborted = [];
  await runScript(() => {
    afterEach(({ signal }) => void aborted.push(signal.aborted));
    test("slow", () => hang(), 5);
    test("quick", () => {});
  });
  same(aborted, [true, false]);
});

check("onTestFinished and onTestFailed run last, in reverse", async () => {
  const { order } = await trace((note) => {
    beforeEach(() => () => note("cleanup"));
    for (const body of [fail, () => {}]) {
      test("t", (context) => {
        onTestFailed(({ task }) => note(task.result.errors[0].message.split(" ")[0]));
        onTestFinished(() => note("early"));
        context.onTestFinished(({ task }) => note(task.result.state));
        return body();
      });
    }
  });
  same(order, "cleanup fail early meant cleanup pass early");
  fails(() => onTestFinished(() => {}));
});

check("around hooks wrap the other hooks, outermost first", async () => {
  const { order } = await trace((note, bracket) => {
    beforeAll(() => note("beforeAll"));
    aroundAll((run) => bracket("all", run));
    aroundEach((run) => bracket("outer", run));
    afterAll(() => note("afterAll"));
    describe("d", () => {
      beforeEach(() => note("beforeEach"));
      aroundEach((run, { task }) => bracket(task.name, run));
      test("t", fail);
    });
  });
  same(order, "+all beforeAll +outer +t beforeEach -t -outer afterAll -all");
});

check("a test runs inside the async context that its around hook sets up", async () => {
  const storage = new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  const { order } = await trace((note) => {
    aroundEach((run) => storage.run("inside", run));
    test("t", () => note(storage.getStore()));
  });
  same(order, "inside");
});

check(
  "an around hook must call its function, once, and is timed without it",
  async () => {
    const hooks = [
      () => {},
      (run) => run().then(run),
      hang,
      (run) => run().then(hang),
      (run) => run(),
    ];
    const { statuses } = await runScript(() => {
      for (const hook of hooks) {
        describe("d", () => {
          aroundEach(hook, 40);
          test("t", () => hook === hooks.at(-1) && sleep(50));
        });
      }
      describe("d", () => [aroundAll(() => {}), test("t", () => {})]);
    });
    same(statuses, [
      "failed",
      "failed",
      "failed",
      "failed",
      "passed",
      "skipped",
      "failed",
    ]);
  },
);

check("defaults, renames and nested patterns are understood", async () => {
  const { order } = await trace((note) => {
    const extended = test.extend({ a: 1, b: { c: 2 }, d: 3 });
    extended("t", function named({ a: renamed = [",", ")"].join("}"), b: { c }, d }) {
      note([renamed, c, d].join());
    });
  });
  same(order, "1,2,3");
});

check("a context that is not destructured by name is an error", async () => {
  const { statuses } = await runScript(() => {
    const extended = test.extend({ a: 1 });
    extended("whole", (context) => expect(context.a).not.toBe(2));
    extended("rest", ({ ...rest }) => expect(rest.a).not.toBe(2));
  });
  same(statuses, ["failed", "failed"]);
});
