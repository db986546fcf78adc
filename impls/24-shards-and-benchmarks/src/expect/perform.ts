import { AssertionError, moveTo } from "./assertion-error.ts";
import { type Call, judge, type Subject } from "./judge.ts";
import { poll } from "./poll.ts";
import { judgeWhenSettled } from "./settle.ts";

/** Carries out one assertion, and sees that its failure reaches the test. */
export function perform(subject: Subject, call: Call): void | Promise<void> {
  try {
    const pending = start(subject, call);
    if (pending) return follow(subject, call, pending);
  } catch (error) {
    deliver(subject, error);
  }
}

function start(subject: Subject, call: Call): void | Promise<void> {
  if (subject.polling) return poll(subject, call, subject.polling);
  return subject.promise ? judgeWhenSettled(subject, call) : judge(subject, call);
}

function follow(subject: Subject, call: Call, pending: Promise<void>): Promise<void> {
  const site = new Error();
  const outcome = pending.catch((error: unknown) => {
    deliver(subject, error instanceof AssertionError ? moveTo(site, error) : error);
  });
  return subject.ledger?.track(outcome, call.name, site) ?? outcome;
}

function deliver({ isSoft, ledger }: Subject, error: unknown): void {
  if (!isSoft || !ledger) throw error;
  ledger.record(error);
}
