import { AssertionError } from "./assertion-error.ts";
import { checkResult, createContext, type Matcher } from "./matcher.ts";

/** Everything that was said before the matcher's name. */
export interface Subject {
  received: unknown;
  label: string | undefined;
  isNot: boolean;
}

/** The matcher that was named, and its arguments. */
export interface Call {
  name: string;
  matcher: Matcher;
  args: unknown[];
}

export function judge(subject: Subject, { name, matcher, args }: Call): void {
  const context = createContext(subject.isNot);
  conclude(subject, name, matcher.call(context, subject.received, ...args));
}

function conclude({ label, isNot }: Subject, name: string, answer: unknown): void {
  const result = checkResult(name, answer);
  if (Boolean(result.pass) !== isNot) return;
  const message =
    typeof result.message === "function" ? result.message() : `${name} failed`;
  throw new AssertionError(label ? `${label}: ${message}` : message, result);
}
