import { misuse } from "../shared/errors.ts";
import { format } from "../shared/format.ts";
import { isThenable } from "../shared/kinds.ts";
import { AssertionError, withStackOf } from "./assertion-error.ts";
import { poll } from "./poll.ts";
import {
  createFailure,
  type MatcherCall,
  runMatcher,
  type Subject,
} from "./run-matcher.ts";

/** Carries out one assertion, and sees that its failure reaches the test. */
export function runAssertion(subject: Subject, call: MatcherCall): void | Promise<void> {
  try {
    const pending = start(subject, call);
    if (pending) return follow(subject, call, pending);
  } catch (error) {
    deliver(subject, error);
  }
}

function start(subject: Subject, call: MatcherCall): void | Promise<void> {
  if (subject.polling) return poll(subject, call, subject.polling);
  return subject.promise
    ? runMatcherWhenSettled(subject, call)
    : runMatcher(subject, call);
}

function follow(
  subject: Subject,
  call: MatcherCall,
  pending: Promise<void>,
): Promise<void> {
  const site = new Error();
  const outcome = pending.catch((error: unknown) => {
    deliver(subject, error instanceof AssertionError ? withStackOf(site, error) : error);
  });
  return subject.state?.track(outcome, call.name, site) ?? outcome;
}

function deliver({ isSoft, state }: Subject, error: unknown): void {
  if (!isSoft || !state) throw error;
  state.record(error);
}

/** `.resolves` and `.rejects`: waits for the promise, then runs the matcher on what it gave. */
function runMatcherWhenSettled(subject: Subject, call: MatcherCall): Promise<void> {
  const { received, promise: wanted } = subject;
  const promise =
    wanted === "rejects" && typeof received === "function" ? received() : received;
  if (!isThenable(promise)) misuse(`.${wanted}`, "a promise", promise);

  // These failures come before the matcher, so `.not` has no say in them.
  return Promise.resolve(promise).then(
    (value) => {
      if (wanted === "resolves") return runMatcher({ ...subject, received: value }, call);
      throw createFailure(
        subject,
        `Expected the promise to reject, but it gave ${format(value)}`,
      );
    },
    (reason: unknown) => {
      if (wanted === "rejects") return runMatcher({ ...subject, received: reason }, call);
      const text = `Expected the promise to resolve, but it threw ${format(reason)}`;
      throw Object.assign(createFailure(subject, text), { cause: reason });
    },
  );
}
