import { AssertionError, type Comparison } from "./assertion-error.ts";
import { isThenable } from "./kinds.ts";
import type { Ledger } from "./ledger.ts";
import { checkResult, createContext, type Matcher } from "./matcher.ts";
import type { Polling } from "./retry.ts";

/** Everything that was said before the matcher's name. */
export interface Subject {
  received: unknown;
  label: string | undefined;
  isNot: boolean;
  ledger: Ledger | undefined;
  isSoft?: boolean;
  promise?: "resolves" | "rejects";
  polling?: Polling;
}

/** The matcher that was named, and its arguments. */
export interface Call {
  name: string;
  matcher: Matcher;
  args: unknown[];
  site?: Error;
}

export function judge(
  subject: Subject,
  { name, matcher, args, site }: Call,
): void | Promise<void> {
  const context = createContext(subject.isNot, subject.promise);
  context.task = subject.ledger?.task;
  context.site = site;
  const answer = matcher.call(context, subject.received, ...args);
  if (!isThenable(answer)) return conclude(subject, name, answer);
  return Promise.resolve(answer).then((result) => conclude(subject, name, result));
}

function conclude(subject: Subject, name: string, answer: unknown): void {
  const result = checkResult(name, answer);
  if (Boolean(result.pass) !== subject.isNot) return;
  const message =
    typeof result.message === "function" ? result.message() : `${name} failed`;
  throw failure(subject, message, result);
}

export function failure(
  { label }: Subject,
  message: string,
  comparison?: Comparison,
): AssertionError {
  return new AssertionError(label ? `${label}: ${message}` : message, comparison);
}
