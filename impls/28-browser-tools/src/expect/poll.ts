import { format } from "../shared/format.ts";
import { AssertionError } from "./assertion-error.ts";
import { type Polling, retry } from "./retry.ts";
import {
  createFailure,
  type MatcherCall,
  runMatcher,
  type Subject,
} from "./run-matcher.ts";

export type Probe<T = unknown> = (options: { signal: AbortSignal }) => T;

/** `expect.poll`: asks for a value again and again, until the matcher accepts it. */
export async function poll(
  subject: Subject,
  call: MatcherCall,
  polling: Polling,
): Promise<void> {
  if (subject.promise || /^toThrow|Snapshot$/.test(call.name)) {
    throw new TypeError(
      `expect.poll() does not support .${subject.promise || call.name}`,
    );
  }
  const probe = subject.received as Probe;
  const ending = await retry(async (signal) => {
    const received = await probe.call({ ...call, isNot: subject.isNot }, { signal });
    await runMatcher({ ...subject, label: undefined, received }, call);
  }, polling);
  if ("value" in ending) return;

  const { error } = ending;
  const reason = error instanceof Error ? error.message : format(error);
  const text = `expect.poll() gave up after ${polling.timeout}ms: ${reason}`;
  if (error instanceof AssertionError) throw createFailure(subject, text, error);
  throw Object.assign(createFailure(subject, text), { cause: error });
}
