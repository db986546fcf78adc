import { AssertionError } from "./assertion-error.ts";
import { checkResult, createMatcherContext, type Matcher } from "./matchers/matcher.ts";

/** Everything that was said before the matcher's name. */
export interface Subject {
  received: unknown;
  label: string | undefined;
  isNot: boolean;
}

/** The matcher that was named, and its arguments. */
export interface MatcherCall {
  name: string;
  matcher: Matcher;
  args: unknown[];
}

export function runMatcher(subject: Subject, { name, matcher, args }: MatcherCall): void {
  const context = createMatcherContext(subject.isNot);
  conclude(subject, name, matcher.call(context, subject.received, ...args));
}

function conclude({ label, isNot }: Subject, name: string, answer: unknown): void {
  const result = checkResult(name, answer);
  if (Boolean(result.pass) !== isNot) return;
  const message =
    typeof result.message === "function" ? result.message() : `${name} failed`;
  throw new AssertionError(label ? `${label}: ${message}` : message, result);
}
