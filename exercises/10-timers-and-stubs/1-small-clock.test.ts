import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";

check("tick fires what is due, by time and then by age, each at its own time", () => {
  const clock = runlet.createClock();
  const fired = [];
  for (const [name, delay] of [
    ["c", 20],
    ["a", 10],
    ["b", 10],
    ["late", 31],
  ]) {
    clock.setTimeout(() => fired.push(`${name} at ${clock.now}`), delay);
  }
  clock.tick(30);
  same([fired, clock.now], [["a at 10", "b at 10", "c at 20"], 30]);
});

check("a timer can set and clear others during a tick", () => {
  const clock = runlet.createClock();
  const fired = [];
  const doomed = clock.setTimeout(() => fired.push("never"), 8);
  clock.setTimeout(() => {
    clock.clearTimeout(doomed);
    clock.setTimeout(() => fired.push(clock.now), 5);
  }, 5);
  clock.tick(10);
  same(fired, [10]);
});

check("tickAsync lets promises run before and after each timer", async () => {
  const clock = runlet.createClock();
  const woke = [];
  void (async () => {
    for (let nap = 0; nap < 4; nap++) {
      for (let hop = 0; hop < 20; hop++) await Promise.resolve();
      await new Promise((resolve) => clock.setTimeout(resolve, 10));
      woke.push(clock.now);
    }
  })();
  await clock.tickAsync(35);
  same([woke, clock.now], [[10, 20, 30], 35]);
});
