import { MisplacedError } from "../expect/assertion-error.ts";
import { equals } from "../expect/equality.ts";
import { isObject } from "../expect/kinds.ts";
import {
  type MatcherContext,
  type MatcherResult,
  type MatcherTable,
  misuse,
} from "../expect/matcher.ts";
import { propertyMatchers } from "../expect/matchers/properties.ts";
import { catchFrom } from "../expect/matchers/throwing.ts";
import type { Test } from "../suite/tasks.ts";
import { dedent } from "./inline.ts";
import { overlay, serialize, serializers } from "./serialize.ts";
import type { SnapshotStore, Target } from "./store.ts";

/** What the worker lends us while a file runs. Only it can reach the disk. */
export interface SnapshotSession {
  store: SnapshotStore;
  readFile(relativePath: string): { path: string; text: string | undefined };
  locate(site: Error): { file: string; line: number; column: number };
}

let session: SnapshotSession | undefined;

export function useSession(next: SnapshotSession): void {
  serializers.length = 0;
  session = next;
}

function open(
  { isNot, task }: MatcherContext,
  hint: unknown,
): SnapshotSession & { task: Test; key: string } {
  if (!session) throw new Error("Snapshots need a test file that the command runs");
  if (task?.type !== "test") throw new Error("Snapshots work only inside a test");
  if (task.options.fails)
    throw new MisplacedError("A snapshot cannot be used in test.fails");
  if (isNot) throw new TypeError("A snapshot cannot be used with .not");
  if (hint !== undefined && typeof hint !== "string")
    misuse("A snapshot", "text as its hint", hint);
  return { ...session, task, key: session.store.nextKey(task, hint) };
}

function verdict(
  { store, task, key }: ReturnType<typeof open>,
  target: Target,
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
    if (store.mode === "none") return `Snapshot "${key}" is missing, and CI writes none`;
    return `Snapshot "${key}" was not written: a loop or a timeout makes it unsafe`;
  };
  return { pass, message, actual, expected: expected ?? "" };
}

/** `inline` is given for a snapshot that lives in the call itself. */
function match(
  context: MatcherContext,
  received: unknown,
  pattern: unknown,
  hint: unknown,
  inline?: { name: string; text: unknown; index: number },
): MatcherResult {
  const opened = open(context, hint);
  if (pattern !== undefined && !equals(received, pattern, "subset")) {
    return propertyMatchers.toMatchObject.call(context, received, pattern as object);
  }
  const text = serialize(pattern ? overlay(received, pattern) : received);
  if (!inline) {
    const { key, store } = opened;
    const padded = text.includes("\n") ? `\n${text}\n` : text;
    return verdict(opened, { kind: "entry", key }, padded, store.entries.get(key));
  }
  const { name, text: stored, index } = inline;
  if (stored !== undefined && typeof stored !== "string") misuse(name, "text", stored);
  const target = { ...opened.locate(context.site!), name, index, stored };
  return verdict(opened, { kind: "inline", ...target }, text, stored && dedent(stored));
}

/** The pattern of property matchers is optional, and comes first. */
function withPattern(args: unknown[]): unknown[] {
  return hasPattern(args) ? args : [undefined, ...args];
}

function hasPattern(args: unknown[]): boolean {
  return isObject(args[0]) || (args[0] === undefined && args.length > 1);
}

function thrownBy(fn: unknown, context: MatcherContext): unknown {
  const caught = catchFrom(fn, context);
  if (!caught) throw new Error("Expected the code to throw, but nothing was thrown");
  return caught.thrown;
}

type MaybePattern<Rest extends unknown[]> = Rest | [pattern: object, ...Rest];

export const snapshotMatchers = {
  toMatchSnapshot(received, ...args: MaybePattern<[hint?: string]>) {
    const [pattern, hint] = withPattern(args);
    return match(this, received, pattern, hint);
  },

  toMatchInlineSnapshot(received, ...args: MaybePattern<[text?: string, hint?: string]>) {
    const [pattern, text, hint] = withPattern(args);
    const inline = {
      name: "toMatchInlineSnapshot",
      text,
      index: hasPattern(args) ? 1 : 0,
    };
    return match(this, received, pattern, hint, inline);
  },

  toThrowErrorMatchingSnapshot(fn, hint?: string) {
    return match(this, thrownBy(fn, this), undefined, hint);
  },

  toThrowErrorMatchingInlineSnapshot(fn, text?: string, hint?: string) {
    const inline = { name: "toThrowErrorMatchingInlineSnapshot", text, index: 0 };
    return match(this, thrownBy(fn, this), undefined, hint, inline);
  },

  async toMatchFileSnapshot(received, file: string, hint?: string) {
    if (typeof file !== "string") misuse("toMatchFileSnapshot", "a path", file);
    const opened = open(this, hint);
    const { path, text: stored } = opened.readFile(file);
    const text = typeof received === "string" ? received : serialize(received);
    // Git or an editor may have added these. They count only if the value has them too.
    let seen = text.includes("\r\n") ? stored : stored?.replaceAll("\r\n", "\n");
    if (!text.startsWith("\uFEFF")) seen = seen?.replace(/^\uFEFF/, "");
    return verdict(opened, { kind: "file", path }, text, seen);
  },
} satisfies MatcherTable;
