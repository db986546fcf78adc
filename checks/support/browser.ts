import { check as checkWithin } from "./check.ts";

/** On a busy machine, a browser can take many seconds just to start. */
export function check(name: string, body: () => unknown): void {
  checkWithin(name, body, 100);
}
