import { equals } from "../expect/equality/equals.ts";
import type { MatcherResult, MatcherTable } from "../expect/matchers/matcher.ts";
import { misuse } from "../shared/errors.ts";
import { format } from "../shared/format.ts";
import { isMockFunction } from "./state.ts";
import type { MockInstance, MockRecord } from "./types.ts";

type Spy = MockInstance<any>;

function recordOf(spy: unknown): MockRecord {
  return isMockFunction(spy) ? spy.mock : misuse("This matcher", "a spy", spy);
}

function report(spy: Spy, pass: boolean, text: () => string): MatcherResult {
  const message = (): string => {
    const { calls, results } = recordOf(spy);
    const lines = calls.slice(0, 10).map((args, index) => {
      const { type, value } = results[index]!;
      const outcome = type === "throw" ? "threw" : "gave";
      return `\n  ${index + 1}: (${format(args).slice(1, -1)}) ${outcome} ${format(value)}`;
    });
    const claim = `${spy.getMockName()} ${pass ? "not to" : "to"} have ${text()}`;
    return `Expected ${claim}. It was called ${calls.length} time(s).${lines.join("")}`;
  };
  return { pass, message };
}

/** For each call: the value in question, boxed, or null if the call has none. */
type Read = (record: MockRecord) => ({ value: unknown } | null)[];

/** The same five questions can be asked of arguments, results and settled results. */
function family<Args extends unknown[]>(
  verb: string,
  read: Read,
  pack: (args: Args) => unknown,
) {
  const count = (spy: Spy): number => read(recordOf(spy)).filter(Boolean).length;

  function among(
    spy: Spy,
    args: Args,
    where = "",
    from = 0,
    to = Infinity,
  ): MatcherResult {
    const expected = pack(args);
    const values = read(recordOf(spy))
      .slice(from, to)
      .flatMap((box) => (box ? [box.value] : []));
    const pass = values.some((value) => equals(value, expected));
    const result = report(spy, pass, () => `${verb} with ${format(expected)}${where}`);
    if (pass || values.length === 0) return result;
    return { ...result, actual: nearest(values, expected), expected, mode: "loose" };
  }

  return {
    ever: (spy: Spy) => report(spy, count(spy) > 0, () => verb),
    times(spy: Spy, times: number) {
      if (!Number.isInteger(times)) misuse("This matcher", "a number of times", times);
      return report(spy, count(spy) === times, () => `${verb} ${times} time(s)`);
    },
    with: (spy: Spy, ...args: Args) => among(spy, args),
    last: (spy: Spy, ...args: Args) => among(spy, args, " last", -1),
    nth(spy: Spy, nth: number, ...args: Args) {
      if (!Number.isInteger(nth) || nth < 1)
        misuse("This matcher", "a call's number, from 1", nth);
      return among(spy, args, ` in call ${nth}`, nth - 1, nth);
    },
  };
}

/** The call that is most worth a diff is the one with the most arguments right. */
function nearest(values: unknown[], expected: unknown): unknown {
  if (!Array.isArray(expected)) return values[0];
  const score = (value: unknown): number =>
    expected.filter((item, index) => equals(Object(value)[index], item)).length;
  return values.reduce((best, value) => (score(value) > score(best) ? value : best));
}

const only = ([value]: [value: unknown]): unknown => value;
const called = family(
  "been called",
  ({ calls }) => calls.map((value) => ({ value })),
  (args) => args,
);
const returned = family(
  "returned",
  ({ results }) => results.map((each) => (each.type === "return" ? each : null)),
  only,
);
const resolved = family(
  "resolved",
  (record) =>
    record.settledResults.map((each) => (each.type === "fulfilled" ? each : null)),
  only,
);

/** Compares first calls. `isNeeded` says whether the earlier spy must have been called. */
function isBefore(earlier: Spy, later: Spy, isNeeded: boolean): boolean {
  const [first, second] = [earlier, later].map(
    (spy) => recordOf(spy).invocationCallOrder[0],
  );
  return first === undefined ? !isNeeded : second !== undefined && first < second;
}

export const spyMatchers = {
  toHaveBeenCalled: called.ever,
  toHaveBeenCalledTimes: called.times,
  toHaveBeenCalledWith: called.with,
  toHaveBeenLastCalledWith: called.last,
  toHaveBeenNthCalledWith: called.nth,
  toHaveReturned: returned.ever,
  toHaveReturnedTimes: returned.times,
  toHaveReturnedWith: returned.with,
  toHaveLastReturnedWith: returned.last,
  toHaveNthReturnedWith: returned.nth,
  toHaveResolved: resolved.ever,
  toHaveResolvedTimes: resolved.times,
  toHaveResolvedWith: resolved.with,
  toHaveLastResolvedWith: resolved.last,
  toHaveNthResolvedWith: resolved.nth,
  toBeCalled: called.ever,
  toBeCalledTimes: called.times,
  toBeCalledWith: called.with,
  lastCalledWith: called.last,
  nthCalledWith: called.nth,
  toReturn: returned.ever,
  toReturnTimes: returned.times,
  toReturnWith: returned.with,
  lastReturnedWith: returned.last,
  nthReturnedWith: returned.nth,

  toHaveBeenCalledOnce: (spy) => called.times(spy, 1),
  toHaveBeenCalledExactlyOnceWith(spy, ...args: unknown[]) {
    const once = called.times(spy, 1);
    return once.pass ? called.with(spy, ...args) : once;
  },
  toHaveBeenCalledBefore: (spy, other: Spy, isNeeded: boolean = true) =>
    report(
      spy,
      isBefore(spy, other, isNeeded),
      () => `been called before ${other.getMockName()}`,
    ),
  toHaveBeenCalledAfter: (spy, other: Spy, isNeeded: boolean = true) =>
    report(
      spy,
      isBefore(other, spy, isNeeded),
      () => `been called after ${other.getMockName()}`,
    ),
} satisfies MatcherTable;
