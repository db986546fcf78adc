import { library } from "../shared/libraries.ts";
import type { Matcher } from "./matchers/matcher.ts";
import { runAssertion } from "./run-assertion.ts";
import type { Subject } from "./run-matcher.ts";

/** Stands in for chai's assert, and loads it when it is first touched. */
export const assert: Chai.AssertStatic = new Proxy((() => {}) as any, {
  get: (_, key) => Reflect.get(loadChai().assert, key),
  apply: (_, self, args) => Reflect.apply(loadChai().assert, self, args),
});

/** What plugins do to chai cannot be undone, so a reused worker loads a copy for the file. */
export const ownChai: { load?(): typeof chai; copy?: typeof chai } = {};

/** chai itself, for its plugins. */
export const chai: typeof import("chai") = new Proxy({} as any, {
  get(_, key) {
    ownChai.copy ??= ownChai.load?.();
    return Reflect.get(loadChai(), key);
  },
});

export const should = (): Chai.Should => chai.should();

/** Those that other parts of the runner bring. */
export const chaiPlugins: Chai.ChaiPlugin[] = [];

function loadChai(): typeof import("chai") {
  const loaded = ownChai.copy ?? library("chai");
  // chai ignores a plugin that it has already been given.
  for (const plugin of chaiPlugins) loaded.use(plugin);
  return loaded;
}

export function isChaiWord(name: string): boolean {
  return name in loadChai().Assertion.prototype;
}

/** Hands the rest of a chain, from this word on, to chai. */
export function continueInChai(subject: Subject, word: string): unknown {
  if (subject.promise || subject.polling) return rememberWords(subject, [word]);
  const assertion = startChai(subject);
  const next: unknown = assertion[word];
  if (typeof next !== "function") return next;
  // Not bind(): words such as `include` are functions that have properties too.
  return new Proxy(next, {
    apply: (_, __, args) => Reflect.apply(next, assertion, args),
  });
}

function startChai({ received, isNot, label }: Subject): any {
  const assertion = loadChai().expect(received, label);
  return isNot ? assertion.not : assertion;
}

/** These assert as they are read, so there is no call from which to return a promise. */
const BARE_WORD =
  /^(ok|true|false|null|undefined|NaN|exists?|empty|arguments|finite|numeric|callable|iterable|extensible|sealed|frozen|called(Once|Twice|Thrice)?|then)$/;

/** The value is not here yet, so the words are kept, and said to chai when it is. */
function rememberWords(subject: Subject, words: string[]): unknown {
  const name = words.at(-1)!;
  if (BARE_WORD.test(name) || !isChaiWord(name)) {
    throw new TypeError(
      `An async chain must end in one of chai's calls, not in "${name}"`,
    );
  }
  const matcher: Matcher = (received, ...args) => {
    // To chai's `throw`, a rejection must be presented as a function that throws.
    const isThrown = subject.promise === "rejects" && /^throws?$/i.test(name);
    const rethrow = (): never => {
      throw received;
    };
    const start = startChai({ ...subject, received: isThrown ? rethrow : received });
    words
      .slice(0, -1)
      .reduce((assertion, word) => assertion[word], start)
      [name](...args);
    // Chai has dealt with `.not`, and has not thrown.
    return { pass: !subject.isNot, message: () => "" };
  };
  return new Proxy(() => {}, {
    get: (_, word) => rememberWords(subject, [...words, String(word)]),
    apply: (_, __, args) => runAssertion(subject, { name, matcher, args }),
  });
}
