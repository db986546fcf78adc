import { check, contains, same, section } from "../support/check.ts";
import { runlet } from "../support/runner.ts";
import { runAgain, runScript, sleep } from "../support/script.ts";

const { test, it, clearTests } = runlet;

section("Step 1: Write a test down");

check("test() does not call the function", () => {
  let calls = 0;
  test("later", () => calls++);
  same(calls, 0);
});

check("it is the same function as test", () => {
  same(typeof it, "function");
  same(it === test, true);
});

check("tests are kept in the order of the calls", async () => {
  const { summary } = await runScript(() =>
    ["b", "c", "a"].map((name) => test(name, () => {})),
  );
  same(
    summary.results.map(({ name }) => name),
    ["b", "c", "a"],
  );
});

check("two tests may have one name", async () => {
  const { summary } = await runScript(() => [1, 2].map(() => test("twin", () => {})));
  same(summary.total, 2);
});

check("the list stays until clearTests() empties it", async () => {
  await runScript(() => test("kept", () => {}));
  test("added", () => {});
  same((await runAgain()).summary.total, 2);
  clearTests();
  same((await runAgain()).summary, { total: 0, passed: 0, failed: 0, results: [] });
});

section("Step 2: Run one test");

check("an async test ends before the next one starts", async () => {
  const order = [];
  await runScript(() => {
    test("slow", async () => {
      await sleep(5);
      order.push("slow");
    });
    test("quick", () => void order.push("quick"));
  });
  same(order, ["slow", "quick"]);
});

check("a rejected promise fails its test", async () => {
  const { statuses } = await runScript(() => {
    test("rejects", () => sleep(1).then(() => Promise.reject(new Error("no"))));
  });
  same(statuses, ["failed"]);
});

check("what a test returns does not matter", async () => {
  const { statuses } = await runScript(() => test("returns false", () => false));
  same(statuses, ["passed"]);
});

check("a test that throws fails, and its result has the error", async () => {
  const error = new RangeError("too far");
  const { summary } = await runScript(() =>
    test("throws", () => {
      throw error;
    }),
  );
  const [result] = summary.results;
  same([result.name, result.status], ["throws", "failed"]);
  same(result.error === error, true);
});

check("a test that throws undefined fails, with an Error", async () => {
  const { summary } = await runScript(() =>
    test("throws", () => {
      throw undefined;
    }),
  );
  const [{ status, error }] = summary.results;
  same([status, error instanceof Error], ["failed", true]);
});

section("Step 3: Turn whatever is thrown into an Error");

check("an Error is kept as it is", async () => {
  const error = new TypeError("mine");
  const { summary } = await runScript(() => test("rejects", () => Promise.reject(error)));
  same(summary.results[0].error === error, true);
});

check("any thrown value fails the test and becomes an Error", async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const values = [
    "text",
    42,
    undefined,
    null,
    0,
    Symbol("odd"),
    Object.create(null),
    proxy,
  ];
  const { summary } = await runScript(() => {
    for (const value of values) test("throws", () => Promise.reject(value));
  });
  same(summary.failed, values.length);
  same(
    summary.results.filter(({ error }) => error instanceof Error).length,
    values.length,
  );
  same(
    summary.results.slice(0, 2).map(({ error }) => error.message),
    ["text", "42"],
  );
});

section("Step 4: Print the results");

check("the output has exactly the form that the chapter shows", async () => {
  const { output } = await runScript(() => {
    test("first name", () => {});
    test("second name", () => {
      throw new TypeError("the message");
    });
  });
  same(output.split("\n"), [
    "  ✓ first name",
    "  ✗ second name",
    "    Error: the message",
    "",
    "Tests: 1 passed, 1 failed, 2 total",
    "",
  ]);
});

check("the last line gives each count in its place", async () => {
  const { output } = await runScript(() =>
    ["a", "b"].map((name) => test(name, () => {})),
  );
  contains(output, "Tests: 2 passed, 0 failed, 2 total");
});

section("Step 5: Run the list");

check("runTests() counts the results and lists them in order", async () => {
  const error = new RangeError("too far");
  const { summary } = await runScript(() => {
    test("first", () => {});
    test("second", () => {
      throw error;
    });
    test("third", () => {});
  });
  same([summary.total, summary.passed, summary.failed], [3, 2, 1]);
  same(
    summary.results.map(({ name, status }) => `${name} ${status}`),
    ["first passed", "second failed", "third passed"],
  );
  same(
    summary.results.map((result) => result.error === error),
    [false, true, false],
  );
  same(summary.results[0].error, undefined);
});

check("two async tests never overlap", async () => {
  const order = [];
  await runScript(() => {
    for (const name of ["a", "b"]) {
      test(name, async () => {
        order.push(`${name} starts`);
        await sleep(1);
        order.push(`${name} ends`);
      });
    }
  });
  same(order, ["a starts", "a ends", "b starts", "b ends"]);
});

check("a result is printed before the next test starts", async () => {
  const { output } = await runScript(() => {
    test("first", () => {});
    test("second", () => console.log("inside"));
  });
  contains(output, /first[^]*inside[^]*second[^]*Tests: /);
});

check("a second run runs the same list, and counts from zero", async () => {
  await runScript(() => test("kept", () => {}));
  const { summary } = await runAgain();
  same([summary.total, summary.passed, summary.failed], [1, 1, 0]);
});
