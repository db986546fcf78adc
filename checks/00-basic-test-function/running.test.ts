import { check, same, section } from "../support/check.ts";
import { runlet } from "../support/runner.ts";
import { runAgain, runScript, sleep } from "../support/script.ts";

const { test, it, clearTests } = runlet;

section("Registering a test");

check("test() does not call the function", () => {
  let calls = 0;
  test("later", () => calls++);
  same(calls, 0);
});

check("it is the same function as test", () => {
  same(typeof it, "function");
  same(it === test, true);
});

section("Running the list");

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

section("Whatever is thrown");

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

section("Printing the results");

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
