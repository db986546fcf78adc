import { calledSpies, type SpyState } from "./state.ts";
import type { Callable, MockRecord, Procedure } from "./types.ts";

// A test may spy on anything, even Reflect.apply or Array.prototype.push. If recording a
// call used those, it would call itself.
const { apply, construct } = Reflect;

function append<T>(list: T[], item: T): void {
  list[list.length] = item;
}

let callCount = 0;

/** Carries out one call of a spy. `newTarget` is set when it was called with `new`. */
export function callSpy(
  state: SpyState,
  self: unknown,
  args: unknown[],
  newTarget?: Function,
): unknown {
  const result: MockRecord["results"][0] = { type: "incomplete", value: undefined };
  const settled: MockRecord["settledResults"][0] = {
    type: "incomplete",
    value: undefined,
  };
  const order = ++callCount;

  function enter(owner: SpyState): void {
    const { record } = owner;
    if (record.calls.length === 0) append(calledSpies, owner);
    append(record.calls, args);
    append(record.contexts, newTarget ? undefined : self);
    append(record.instances, newTarget ? undefined : self);
    append(record.invocationCallOrder, order);
    append(record.results, result);
    append(record.settledResults, settled);
  }

  // Written down first, so that a call which throws or recurses keeps its place.
  enter(state);
  if (state.parent) enter(state.parent);
  const { contexts, instances } = state.record;
  const index = instances.length - 1;

  try {
    const fn = nextImplementation(state);
    const value = newTarget
      ? build(state, fn, args, newTarget)
      : fn && apply(fn as Procedure, self, args);
    if (newTarget) contexts[index] = instances[index] = value;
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

function build(
  { name }: SpyState,
  fn: Callable | undefined,
  args: unknown[],
  newTarget: Function,
): unknown {
  try {
    // This calls nothing of fn's. It only fails if fn cannot stand after `new`.
    construct(Object, [], fn ?? Object);
  } catch {
    throw new TypeError(
      `${name} was called with new, but its implementation is not a constructor. ` +
        "Give mockImplementation a class or a function, not an arrow.",
    );
  }
  return construct(fn ?? Object, args, newTarget);
}
