import { fails, passes } from "./check.ts";
import { runlet } from "./runner.ts";

// Each of these tries a claim both ways round: plainly, and after `.not`.

type Claim = (assertion: any) => unknown;

export function holds(value: unknown, claim: Claim): void {
  passes(() => claim(runlet.expect(value)), "The assertion passes.");
  fails(() => claim(runlet.expect(value).not), "After .not, the assertion throws.");
}

export function breaks(value: unknown, claim: Claim): void {
  passes(() => claim(runlet.expect(value).not), "After .not, the assertion passes.");
  fails(() => claim(runlet.expect(value)), "The assertion throws.");
}

export function misused(value: unknown, claim: Claim): void {
  fails(() => claim(runlet.expect(value)), "This is misuse, so it throws.");
  fails(
    () => claim(runlet.expect(value).not),
    "This is misuse, so it throws after .not too.",
  );
}
