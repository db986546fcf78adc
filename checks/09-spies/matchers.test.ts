import { check, contains, fails, same, section } from "../support/check.ts";
import { breaks, holds, misused } from "../support/claims.ts";
import { runlet } from "../support/runner.ts";

const { vi, expect } = runlet;

function calledWith(...calls) {
  const spy = vi.fn((first) => first);
  for (const args of calls) spy(...args);
  return spy;
}

section("Also in this stage");

check("whether, and how often, a spy was called", () => {
  breaks(calledWith(), (it) => it.toHaveBeenCalled());
  holds(calledWith([]), (it) => it.toBeCalled());
  holds(calledWith([]), (it) => it.toHaveBeenCalledOnce());
  breaks(calledWith([], []), (it) => it.toHaveBeenCalledOnce());
  holds(calledWith([], []), (it) => it.toHaveBeenCalledTimes(2));
  breaks(calledWith([], []), (it) => it.toBeCalledTimes(1));
});

check("arguments are compared as toEqual compares", () => {
  const spy = calledWith([{ id: 1 }, "a"], [new URL("app://cart")]);
  holds(spy, (it) => it.toHaveBeenCalledWith({ id: expect.any(Number) }, "a"));
  breaks(spy, (it) => it.toBeCalledWith({ id: 1 }));
  breaks(spy, (it) => it.toHaveBeenCalledWith(new URL("app://till")));
  holds(spy, (it) => it.toHaveBeenLastCalledWith(new URL("app://cart")));
  breaks(spy, (it) => it.toHaveBeenLastCalledWith({ id: 1 }, "a"));
  holds(spy, (it) => it.toHaveBeenNthCalledWith(1, { id: 1 }, "a"));
  breaks(spy, (it) => it.toHaveBeenNthCalledWith(3));
  breaks(calledWith(), (it) => it.toHaveBeenLastCalledWith());
  holds(calledWith([1]), (it) => it.toHaveBeenCalledExactlyOnceWith(1));
  breaks(calledWith([1], [1]), (it) => it.toHaveBeenCalledExactlyOnceWith(1));
});

check("a call that threw has not returned", () => {
  const spy = calledWith([[1]], [2]).mockThrow(new Error("no"));
  fails(spy);
  holds(spy, (it) => it.toReturn());
  holds(spy, (it) => it.toHaveReturnedTimes(2));
  holds(spy, (it) => it.toHaveReturnedWith([1]));
  holds(spy, (it) => it.toHaveNthReturnedWith(2, 2));
  breaks(spy, (it) => it.toHaveLastReturnedWith(2));
  breaks(spy, (it) => it.toReturnWith(new Error("no")));
});

check("a promise has resolved only once it is fulfilled", async () => {
  const spy = vi.fn().mockRejectedValueOnce("no").mockResolvedValue("yes");
  const promises = [spy(), spy()];
  breaks(spy, (it) => it.toHaveResolved());
  await Promise.allSettled(promises);
  holds(spy, (it) => it.toHaveResolvedTimes(1));
  holds(spy, (it) => it.toHaveLastResolvedWith("yes"));
  holds(spy, (it) => it.toHaveNthResolvedWith(2, "yes"));
  breaks(spy, (it) => it.toHaveResolvedWith("no"));
});

check("before and after compare first calls", () => {
  const [early, late, never] = [calledWith([]), calledWith([]), calledWith()];
  early();
  holds(early, (it) => it.toHaveBeenCalledBefore(late));
  holds(late, (it) => it.toHaveBeenCalledAfter(early));
  breaks(early, (it) => it.toHaveBeenCalledAfter(late));
  breaks(early, (it) => it.toHaveBeenCalledBefore(never));
  breaks(never, (it) => it.toHaveBeenCalledBefore(late));
  holds(never, (it) => it.toHaveBeenCalledBefore(late, false));
});

check("a function that is not a spy is misuse, and so is call number 0", () => {
  misused(
    () => {},
    (it) => it.toHaveBeenCalled(),
  );
  misused(calledWith([]), (it) => it.toHaveBeenCalledBefore(() => {}));
  misused(calledWith([]), (it) => it.toHaveBeenNthCalledWith(0));
});

check("a failure lists the calls, and offers the nearest for a diff", () => {
  const spy = calledWith(["first", 1], ["second", 2]).mockName("send");
  const { message, actual, expected } = fails(() =>
    expect(spy).toHaveBeenCalledWith("second", 3),
  );
  contains(message, "send", "first");
  same(
    [actual, expected],
    [
      ["second", 2],
      ["second", 3],
    ],
  );
});
