import { continueInChai, isChaiWord } from "./chai.ts";
import type { builtInMatchers } from "./matchers/index.ts";
import type { Matcher } from "./matchers/matcher.ts";
import { runAssertion } from "./run-assertion.ts";
import type { Subject } from "./run-matcher.ts";

/** Augment this to give types to custom matchers. R is the result, T the value. */
// oxlint-disable-next-line no-unused-vars
export interface Matchers<R = void, T = unknown> {}

type ArgumentsOf<M> = M extends (received: any, ...args: infer A) => unknown ? A : never;
/** The methods that a table of matchers adds to an assertion. */
export type MethodsOf<Table, R> = {
  [Name in keyof Table]: <_Expected = unknown>(
    ...args: ArgumentsOf<Table[Name]>
  ) => Table[Name] extends (...args: any[]) => Promise<unknown> ? Promise<void> : R;
};

export interface Assertion<R = void, T = unknown>
  extends MethodsOf<typeof builtInMatchers, R>, Matchers<R, T> {
  not: Assertion<R, T>;
  resolves: Assertion<Promise<void>, Awaited<T>>;
  rejects: Assertion<Promise<void>>;
  to: Chai.Assertion;
}

class Chain {
  readonly subject: Subject;

  constructor(subject: Subject) {
    this.subject = subject;
  }

  get not(): Chain {
    return new Chain({ ...this.subject, isNot: !this.subject.isNot });
  }

  get resolves(): Chain {
    return new Chain({ ...this.subject, promise: "resolves" });
  }

  get rejects(): Chain {
    return new Chain({ ...this.subject, promise: "rejects" });
  }
}

// A lookup gets this far only if no matcher has the name.
const unknownNames = new Proxy(Object.create(Object.prototype), {
  get(target, name, chain: Chain) {
    if (typeof name === "symbol" || name === "then" || name in target)
      return target[name];
    if (isChaiWord(name)) return continueInChai(chain.subject, name);
    throw new TypeError(`"${name}" is not a matcher that this runner supports`);
  },
});
Object.setPrototypeOf(Chain.prototype, unknownNames);

export function createAssertion<R, T>(subject: Subject): Assertion<R, T> {
  return new Chain(subject) as unknown as Assertion<R, T>;
}

export function addMethod(name: string, matcher: Matcher): void {
  if (name.endsWith("InlineSnapshot")) return addMethodWithSite(name, matcher);
  Reflect.set(Chain.prototype, name, function (this: Chain, ...args: unknown[]) {
    return runAssertion(this.subject, { name, matcher, args });
  });
}

/** A getter, because by the time of the call the caller's frame may have been dropped. */
function addMethodWithSite(name: string, matcher: Matcher): void {
  function get(this: Chain): unknown {
    const site = new Error();
    return (...args: unknown[]) =>
      runAssertion(this.subject, { name, matcher, args, site });
  }
  Object.defineProperty(Chain.prototype, name, { get, configurable: true });
}
