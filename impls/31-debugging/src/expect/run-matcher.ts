import { isThenable } from "../shared/kinds.ts";
import { AssertionError, sidesOf } from "./assertion-error.ts";
import { explainLookalikes, looksAlike } from "./equality/lookalikes.ts";
import {
  checkResult,
  type Comparison,
  createMatcherContext,
  type Matcher,
} from "./matchers/matcher.ts";
import type { Polling } from "./retry.ts";
import type { AssertionState } from "./state.ts";

/** Everything that was said before the matcher's name. */
export interface Subject {
  received: unknown;
  label: string | undefined;
  isNot: boolean;
  state: AssertionState | undefined;
  isSoft?: boolean;
  promise?: "resolves" | "rejects";
  polling?: Polling;
}

/** The matcher that was named, and its arguments. */
export interface MatcherCall {
  name: string;
  matcher: Matcher;
  args: unknown[];
  site?: Error;
}

export function runMatcher(
  subject: Subject,
  { name, matcher, args, site }: MatcherCall,
): void | Promise<void> {
  const context = createMatcherContext(
    subject.isNot,
    subject.promise,
    subject.state?.task,
  );
  context.site = site;
  context.soft = subject.isSoft;
  context.poll = subject.polling && true;
  const answer = matcher.call(context, subject.received, ...args);
  if (!isThenable(answer)) return conclude(subject, name, answer);
  return Promise.resolve(answer).then((result) => conclude(subject, name, result));
}

function conclude(subject: Subject, name: string, answer: unknown): void {
  const result = checkResult(name, answer);
  if (Boolean(result.pass) !== subject.isNot) return;
  const message =
    typeof result.message === "function" ? result.message() : `${name} failed`;
  throw createFailure(subject, message, result);
}

export function createFailure(
  { label, isNot }: Subject,
  message: string,
  comparison: Comparison = {},
): AssertionError {
  const { actual, expected, mode } = comparison;
  const sides = sidesOf(comparison);
  // A failure that comes with its sides has been through here before.
  if (!isNot && sides && !comparison.sides && looksAlike(sides.actual, sides.expected))
    message += explainLookalikes(actual, expected, mode);
  return new AssertionError(label ? `${label}: ${message}` : message, {
    actual,
    expected,
    sides,
  });
}
