import { InvalidTestError } from "../expect/assertion-error.ts";
import type {
  MatcherContext,
  MatcherResult,
  MatcherTable,
} from "../expect/matchers/matcher.ts";
import { propertyMatchers } from "../expect/matchers/properties.ts";
import { catchFrom } from "../expect/matchers/throwing.ts";
import { misuse } from "../shared/errors.ts";
import { isObject } from "../shared/kinds.ts";
import type { Test } from "../suite/tasks.ts";
import { serialize, serializers, withMatchers } from "./serialize.ts";
import type { SnapshotStore, SnapshotTarget } from "./store.ts";

/** What the worker lends us while a file runs. Only it can reach the disk. */
export interface SnapshotSession {
  store: SnapshotStore;
  readFile(relativePath: string): { path: string; text: string | undefined };
  locate(site: Error): { file: string; line: number; column: number };
}

export let session: SnapshotSession | undefined;

export function useSnapshotSession(next: SnapshotSession): void {
  serializers.length = 0;
  session = next;
}

export function openSnapshot(
  { isNot, task }: MatcherContext,
  hint: unknown,
): SnapshotSession & { task: Test; key: string } {
  if (!session) throw new Error("Snapshots need a test file that the command runs");
  if (task?.type !== "test") throw new Error("Snapshots work only inside a test");
  if (task.options.fails)
    throw new InvalidTestError("A snapshot cannot be used in test.fails");
  if (isNot) throw new TypeError("A snapshot cannot be used with .not");
  if (hint !== undefined && typeof hint !== "string")
    misuse("A snapshot", "text as its hint", hint);
  return { ...session, task, key: session.store.nextKey(task, hint) };
}

export function compareSnapshot(
  { store, task, key }: ReturnType<typeof openSnapshot>,
  target: SnapshotTarget,
  text: string,
  stored: string | undefined,
): MatcherResult {
  // Blank lines around a stored value are layout. In a file of its own, they are content.
  const tidy = (raw: string): string => (target.kind === "file" ? raw : raw.trim());
  const [actual, expected] = [tidy(text), stored && tidy(stored)];
  const isNew = stored === undefined;
  const pass = store.accept(task, { target, text, isNew }, actual === expected);
  const message = (): string => {
    if (!isNew) return `Snapshot "${key}" does not match`;
    if (store.mode === "none")
      return `Snapshot "${key}" is missing, and CI or --update=none writes none`;
    return `Snapshot "${key}" was not written: a loop or a timeout makes it unsafe`;
  };
  return { pass, message, actual, expected: expected ?? "" };
}

/** Hands on the printed value, unless it fails its pattern first. */
export function withSerialized(
  context: MatcherContext,
  received: unknown,
  pattern: any,
  next: (text: string) => MatcherResult,
): MatcherResult {
  if (pattern === undefined) return next(serialize(received));
  const result = propertyMatchers.toMatchObject.call(context, received, pattern);
  return result.pass ? next(serialize(withMatchers(received, pattern))) : result;
}

function matchEntry(
  context: MatcherContext,
  received: unknown,
  pattern: unknown,
  hint: unknown,
): MatcherResult {
  const opened = openSnapshot(context, hint);
  const { key, store } = opened;
  return withSerialized(context, received, pattern, (text) => {
    const padded = text.includes("\n") ? `\n${text}\n` : text;
    return compareSnapshot(
      opened,
      { kind: "entry", key },
      padded,
      store.entries.get(key),
    );
  });
}

/** The pattern of property matchers is optional, and comes first. */
export function hasPattern(args: unknown[]): boolean {
  return isObject(args[0]) || (args[0] === undefined && args.length > 1);
}

export function thrownBy(fn: unknown, context: MatcherContext): unknown {
  const caught = catchFrom(fn, context);
  if (!caught) throw new Error("Expected the code to throw, but nothing was thrown");
  return caught.thrown;
}

export type MaybePattern<Rest extends unknown[]> = Rest | [pattern: object, ...Rest];

export const snapshotMatchers = {
  toMatchSnapshot(received, ...args: MaybePattern<[hint?: string]>) {
    const [pattern, hint] = hasPattern(args) ? args : [undefined, ...args];
    return matchEntry(this, received, pattern, hint);
  },

  toThrowErrorMatchingSnapshot(fn, hint?: string) {
    return matchEntry(this, thrownBy(fn, this), undefined, hint);
  },

  async toMatchFileSnapshot(received, file: string, hint?: string) {
    if (typeof file !== "string") misuse("toMatchFileSnapshot", "a path", file);
    const opened = openSnapshot(this, hint);
    const { path, text: stored } = opened.readFile(file);
    const text = typeof received === "string" ? received : serialize(received);
    // Git or an editor may have added these. They count only if the value has them too.
    let seen = text.includes("\r\n") ? stored : stored?.replaceAll("\r\n", "\n");
    if (!text.startsWith("\uFEFF")) seen = seen?.replace(/^\uFEFF/, "");
    return compareSnapshot(opened, { kind: "file", path }, text, seen);
  },
} satisfies MatcherTable;
