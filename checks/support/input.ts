// What the check in hand has given to the runner, so that a failure can show it.

import { inspect } from "node:util";

export interface Input {
  describe(): string;
  /** What the runner printed for it. */
  output?: string;
}

let inputs: Input[] = [];

/** `describe` is called only after a failure, so it may be slow or touch a getter. */
export function noteInput(describe: () => string): Input {
  const input = { describe };
  inputs.push(input);
  return input;
}

export function forgetInputs(): void {
  inputs = [];
}

/** A check may run several commands. The one whose output the failure quotes is to blame. */
export function inputOf(happened: string): string | undefined {
  const quoted = happened.replace(/^Exit code \d+\.\n/, "");
  const culprit =
    quoted.length > 20
      ? inputs.findLast(({ output }) => output?.includes(quoted))
      : undefined;
  return (culprit ?? inputs.at(-1))?.describe();
}

export function show(value: unknown): string {
  try {
    if (typeof value === "function" && !value.name) return String(value);
    if (value instanceof Error) return `${value.name}(${inspect(value.message)})`;
    return inspect(value, { depth: 5, maxArrayLength: 20, maxStringLength: 200 });
  } catch {
    return "(a value that cannot be printed)";
  }
}
