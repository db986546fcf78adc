import { fails, passes } from "./check.ts";
import { forgetInputs, noteInput, show } from "./input.ts";
import { runlet } from "./runner.ts";

// Each of these tries a claim both ways round: plainly, and after `.not`.

type Claim = (assertion: any) => unknown;

/** Makes the claim, and notes it with its real values, which a loop or a helper would hide. */
function make(value: unknown, claim: Claim, isNot: boolean): unknown {
  const words = [(): string => `expect(${show(value)})${isNot ? ".not" : ""}`];
  const watch = (subject: any, owner?: unknown): any =>
    // The target is a stand-in, since a proxy may not misreport a frozen object.
    new Proxy(() => {}, {
      get(_, key) {
        words.push(() => `.${String(key)}`);
        const member = subject[key];
        return Object(member) === member ? watch(member, subject) : member;
      },
      apply(_, __, args) {
        words.push(() => `(${args.map(show).join(", ")})`);
        return Reflect.apply(subject, owner, args);
      },
    });
  noteInput(() => words.map((word) => word()).join(""));
  const assertion = runlet.expect(value);
  return claim(watch(isNot ? assertion.not : assertion));
}

export function holds(value: unknown, claim: Claim): void {
  passes(() => make(value, claim, false), "The assertion passes.");
  fails(() => make(value, claim, true), "After .not, the assertion throws.");
  forgetInputs();
}

export function breaks(value: unknown, claim: Claim): void {
  passes(() => make(value, claim, true), "After .not, the assertion passes.");
  fails(() => make(value, claim, false), "The assertion throws.");
  forgetInputs();
}

export function misused(value: unknown, claim: Claim): void {
  fails(() => make(value, claim, false), "This is misuse, so it throws.");
  fails(() => make(value, claim, true), "This is misuse, so it throws after .not too.");
  forgetInputs();
}
