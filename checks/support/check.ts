import { test } from "bun:test";
import { inspect, isDeepStrictEqual } from "node:util";
import { inputOf, forgetInputs } from "./input.ts";
import { record } from "./journal.ts";
import { folder, loadError } from "./runner.ts";
import { excerptOfCheck, placeInChecks, statementAt } from "./source.ts";

export class Mismatch extends Error {
  readonly expected: string;
  readonly happened: string;

  constructor(expected: string, happened: string) {
    super(`Expected: ${expected}\nHappened: ${happened}`);
    this.expected = expected;
    this.happened = happened;
  }
}

let currentSection: string | undefined;

/** Names the heading, in the stage's chapter, that the next checks belong to. */
export function section(heading: string): void {
  currentSection = heading;
}

/** RUNLET_SECTION is a pattern for the headings of the checks to run. */
function isWanted(): boolean {
  return new RegExp(process.env.RUNLET_SECTION ?? "").test(currentSection ?? "");
}

export function check(name: string, body: () => unknown, seconds = 30): void {
  if (!isWanted()) return;
  const about = { name, section: currentSection };
  const declared = placeInChecks(new Error());
  async function run(): Promise<void> {
    // If the process hangs or dies, this entry is all that there is to show.
    record({ event: "start", ...about, input: excerptOfCheck(declared) });
    forgetInputs();
    let timer: Timer | undefined;
    try {
      if (loadError)
        throw new Mismatch("src/index.ts can be imported.", describe(loadError));
      const alarm = new Promise((_, reject) => {
        const late = new Mismatch(
          "It finishes.",
          `It was still waiting after ${seconds} seconds.`,
        );
        timer = setTimeout(reject, seconds * 1000, late);
      });
      await Promise.race([body(), alarm]);
      record({ event: "pass" });
    } catch (error) {
      const { expected, happened } =
        error instanceof Mismatch ? error : new Mismatch("No error.", describe(error));
      const failed = placeInChecks(error);
      const input = loadError
        ? undefined
        : (inputOf(happened) ?? excerptOfCheck(declared, failed));
      const code = loadError ? undefined : statementAt(failed);
      record({ event: "fail", ...about, input, code, expected, happened });
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
  test(name, run, (seconds + 10) * 1000);
}

export interface Need {
  isMet: boolean;
  what: string;
}

/** On a machine that lacks what it needs, the check is reported as not run. */
export function checkWith(need: Need, name: string, body: () => unknown): void {
  if (need.isMet || !isWanted()) return check(name, body);
  record({ event: "skip", name, reason: `It needs ${need.what}.` });
  test.skip(name, () => {});
}

export function describe(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `${inspect(thrown)} was thrown`;
  const { file, line } = Reflect.get(thrown, "position") ?? originOf(thrown);
  const members = thrown instanceof AggregateError ? thrown.errors.map(describe) : [];
  return [
    `${thrown.name}: ${thrown.message}${file ? ` (${file}:${line})` : ""}`,
    ...members,
  ].join("\n");
}

/** The line of the runner's source at which the engine itself raised an error. */
function originOf(error: Error): { file?: string; line?: string } {
  if (!/^(Type|Reference|Range)Error$/.test(error.name)) return {};
  const frame = String(error.stack)
    .split("\n")
    .find((text) => /^\s+at /.test(text) && text.includes(folder));
  const [, file, line] =
    /^(.*):(\d+):\d+/.exec(frame?.slice(frame.indexOf(folder)) ?? "") ?? [];
  return { file, line };
}

export function same(actual: unknown, expected: unknown): void {
  if (isDeepStrictEqual(actual, expected)) return;
  const show = (value: unknown): string => inspect(value, { depth: 5 });
  throw new Mismatch(show(expected), show(actual));
}

function has(text: unknown, part: string | RegExp): boolean {
  return typeof part === "string" ? String(text).includes(part) : part.test(String(text));
}

export function contains(text: unknown, ...parts: (string | RegExp)[]): void {
  const missing = parts.find((part) => !has(text, part));
  if (missing)
    throw new Mismatch(`Text that contains ${inspect(missing)}`, excerpt(text));
}

export function lacks(text: unknown, ...parts: (string | RegExp)[]): void {
  const found = parts.find((part) => has(text, part));
  if (found) throw new Mismatch(`Text without ${inspect(found)}`, excerpt(text));
}

export function excerpt(text: unknown): string {
  return String(text).trim().slice(0, 1500) || "(no text)";
}

export function passes(code: () => unknown, what = "It passes."): void {
  try {
    code();
  } catch (thrown) {
    throw new Mismatch(what, describe(thrown));
  }
}

/** Returns the error that the code throws. */
export function fails(code: () => unknown, what = "It throws an Error."): Error {
  try {
    code();
  } catch (thrown) {
    if (thrown instanceof Error) return thrown;
    throw new Mismatch(what, describe(thrown));
  }
  throw new Mismatch(what, "Nothing was thrown.");
}

/** Resolves to the error that the code throws or rejects with. */
export async function failsLater(code: () => unknown): Promise<Error> {
  const silence = new Mismatch("It rejects with an Error.", "It was fulfilled.");
  try {
    await code();
  } catch (thrown) {
    if (thrown instanceof Error) return thrown;
    throw new Mismatch(silence.expected, describe(thrown));
  }
  throw silence;
}
