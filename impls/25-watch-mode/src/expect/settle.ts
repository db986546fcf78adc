import { format } from "./format.ts";
import { type Call, failure, judge, type Subject } from "./judge.ts";
import { isThenable } from "./kinds.ts";
import { misuse } from "./matcher.ts";

/** `.resolves` and `.rejects`: waits for the promise, then judges what it gave. */
export function judgeWhenSettled(subject: Subject, call: Call): Promise<void> {
  const { received, promise: wanted } = subject;
  const promise =
    wanted === "rejects" && typeof received === "function" ? received() : received;
  if (!isThenable(promise)) misuse(`.${wanted}`, "a promise", promise);

  // These failures come before the matcher, so `.not` has no say in them.
  return Promise.resolve(promise).then(
    (value) => {
      if (wanted === "resolves") return judge({ ...subject, received: value }, call);
      throw failure(
        subject,
        `Expected the promise to reject, but it gave ${format(value)}`,
      );
    },
    (reason: unknown) => {
      if (wanted === "rejects") return judge({ ...subject, received: reason }, call);
      const text = `Expected the promise to resolve, but it threw ${format(reason)}`;
      throw Object.assign(failure(subject, text), { cause: reason });
    },
  );
}
