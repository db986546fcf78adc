import { calledSpies, type SpyState } from "./state.ts";
import type { Callable, MockRecord, Procedure } from "./types.ts";

// A test may spy on anything, even Reflect.apply or Array.prototype.push. If recording a
// call used those, it would call itself.
const { apply, construct } = Reflect;

function append<T>(list: T[], item: T): void {
  list[list.length] = item;
}

/** The facts about one call. Its two outcomes are filled in when they are known. */
interface Call {
  self: unknown;
  args: unknown[];
  order: number;
  result: MockRecord["results"][0];
  settled: MockRecord["settledResults"][0];
}

let callCount = 0;

function startCall(state: SpyState, self: unknown, args: unknown[]): Call {
  const call: Call = {
    self,
    args,
    order: ++callCount,
    result: { type: "incomplete", value: undefined },
    settled: { type: "incomplete", value: undefined },
  };
  enter(state, call);
  if (state.parent) enter(state.parent, call);
  return call;
}

/** Adds a call to the end of each list in a spy's record. */
function enter(state: SpyState, call: Call): void {
  const { record } = state;
  if (record.calls.length === 0) append(calledSpies, state);
  append(record.calls, call.args);
  append(record.contexts, call.self);
  append(record.instances, call.self);
  append(record.invocationCallOrder, call.order);
  append(record.results, call.result);
  append(record.settledResults, call.settled);
}

/** Carries out one call of a spy. `newTarget` is set when it was called with `new`. */
export function callSpy(
  state: SpyState,
  self: unknown,
  args: unknown[],
  newTarget?: Function,
): unknown {
  // Written down first, so that a call which throws or recurses keeps its place.
  const { result, settled } = startCall(state, self, args);
  try {
    const fn = nextImplementation(state);
    const value = newTarget
      ? build(state, fn, args, newTarget)
      : fn && apply(fn as Procedure, self, args);
    note(result, "return", value);
    whenSettled(value, settled);
    return value;
  } catch (error) {
    note(result, "throw", error);
    note(settled, "rejected", error);
    throw error;
  }
}

function whenSettled(value: unknown, settled: MockRecord["settledResults"][0]): void {
  if (!(value instanceof Promise)) return note(settled, "fulfilled", value);
  value.then(
    (answer) => note(settled, "fulfilled", answer),
    (error) => note(settled, "rejected", error),
  );
}

function note<Type>(
  entry: { type: Type; value: unknown },
  type: Type,
  value: unknown,
): void {
  entry.type = type;
  entry.value = value;
}

function nextImplementation(state: SpyState): Callable | undefined {
  if (state.once.length > 0) {
    const [first, ...rest] = state.once;
    state.once = rest;
    return first;
  }
  if (state.parent && !state.implementation) return nextImplementation(state.parent);
  return state.implementation ?? state.original;
}

/** Carries out the latest call with `new`, and records the instance as its `this`. */
function build(
  { name, record }: SpyState,
  fn: Callable | undefined,
  args: unknown[],
  newTarget: Function,
): unknown {
  const { contexts, instances } = record;
  const index = instances.length - 1;
  try {
    // This calls nothing of fn's. It only fails if fn cannot stand after `new`.
    construct(Object, [], fn ?? Object);
  } catch {
    throw new TypeError(
      `${name} was called with new, but its implementation is not a constructor. ` +
        "Give mockImplementation a class or a function, not an arrow.",
    );
  }
  contexts[index] = instances[index] = construct(fn ?? Object, args, newTarget);
  return instances[index];
}
