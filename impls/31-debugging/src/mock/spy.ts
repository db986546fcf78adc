import { misuse } from "../shared/errors.ts";
import { isThenable } from "../shared/kinds.ts";
import { callSpy } from "./call.ts";
import {
  clearRecord,
  configuredSpies,
  createRecord,
  isMockFunction,
  type SpyState,
} from "./state.ts";
import type { Callable, Mock, Procedure } from "./types.ts";

export interface SpyOptions {
  /** The real function, which the spy calls until it is told otherwise. */
  original?: Callable;
  /** The implementation that the spy starts with, and that a reset goes back to. */
  initial?: Callable;
  parent?: Mock;
  restore?(): void;
  onInstance?(instance: object): void;
}

const states = new WeakMap<Mock, SpyState>();

/** Each becomes two methods: mockReturnValue and mockReturnValueOnce, for instance. */
const BEHAVIOURS: Record<string, (given: any) => Callable> = {
  mockImplementation: (implementation) => implementation,
  mockReturnValue: (value) => () => value,
  mockResolvedValue: (value) => () => Promise.resolve(value),
  mockRejectedValue: (error) => () => Promise.reject(error),
  mockThrow: (error) =>
    function () {
      throw error;
    },
};

export function fn<T extends Callable = Procedure>(initial?: T): Mock<T> {
  if (initial != null && typeof initial !== "function")
    misuse("vi.fn", "a function", initial);
  return (isMockFunction(initial) ? initial : createSpy({ initial })) as Mock<any>;
}

export function createSpy(options: SpyOptions): Mock {
  const { original, initial, parent, onInstance } = options;
  const state: SpyState = {
    name: original?.name || "vi.fn()",
    record: createRecord(),
    once: [],
    implementation: initial,
    original,
    parent: parent && states.get(parent),
  };
  const spy = function (this: unknown, ...args: unknown[]): unknown {
    if (!new.target) return callSpy(state, this, args);
    inheritPrototype(spy, state);
    const instance = callSpy(state, undefined, args, new.target) as object;
    onInstance?.(instance);
    return instance;
  } as Mock;

  states.set(spy, state);
  inheritPrototype(spy, state);
  Object.assign(
    spy,
    { _isMockFunction: true, mock: state.record },
    controls(spy, state, options),
  );
  disguise(spy, original ?? initial);
  return spy;
}

function inheritPrototype(spy: Mock, { once, implementation, original }: SpyState): void {
  const model = (once[0] ?? implementation ?? original)?.prototype ?? Object.prototype;
  if (model !== spy.prototype) Object.setPrototypeOf(spy.prototype, model);
}

/** Code under test may read a function's name, length or static members. */
function disguise(spy: Mock, model: Callable | undefined): void {
  Object.defineProperty(spy, "name", { value: model?.name || "Mock" });
  Object.defineProperty(spy, "length", { value: model?.length ?? 0 });
  for (
    let layer = model;
    layer && layer !== Function.prototype;
    layer = Object.getPrototypeOf(layer)
  ) {
    for (const key of Reflect.ownKeys(layer)) {
      // With this one copied, util.promisify would go round the spy.
      if (key in spy || key === Symbol.for("nodejs.util.promisify.custom")) continue;
      Object.defineProperty(spy, key, Object.getOwnPropertyDescriptor(layer, key)!);
    }
  }
}

function controls(spy: Mock, state: SpyState, { initial, restore }: SpyOptions): object {
  const start = { name: state.name, implementation: initial };
  function change(changes: Partial<SpyState>): Mock {
    Object.assign(state, changes);
    inheritPrototype(spy, state);
    configuredSpies.add(spy);
    return spy;
  }

  const behaviours = Object.entries(BEHAVIOURS).flatMap(([name, make]) => [
    [name, (given: unknown) => change({ implementation: make(given) })],
    [`${name}Once`, (given: unknown) => change({ once: [...state.once, make(given)] })],
  ]);

  function withImplementation(implementation: Callable, run: () => unknown): unknown {
    const before = { implementation: state.implementation, once: state.once };
    const undo = (): Mock => change(before);
    change({ implementation, once: [] });
    let outcome: unknown;
    try {
      outcome = run();
    } finally {
      if (!isThenable(outcome)) undo();
    }
    return isThenable(outcome)
      ? Promise.resolve(outcome)
          .finally(undo)
          .then(() => spy)
      : spy;
  }

  function mockClear(): Mock {
    clearRecord(state);
    return spy;
  }

  function mockReset(): Mock {
    Object.assign(state, start, { once: [] });
    configuredSpies.delete(spy);
    return mockClear();
  }

  function mockRestore(): void {
    mockReset();
    restore?.();
  }

  return {
    ...Object.fromEntries(behaviours),
    mockName: (name: string) => change({ name }),
    getMockName: () => state.name,
    getMockImplementation: () => state.once[0] ?? state.implementation,
    mockReturnThis: () => change({ implementation: returnThis }),
    withImplementation,
    mockClear,
    mockReset,
    mockRestore,
    [Symbol.dispose]: mockRestore,
  };
}

function returnThis(this: unknown): unknown {
  return this;
}
