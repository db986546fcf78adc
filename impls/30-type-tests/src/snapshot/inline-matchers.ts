import type {
  MatcherContext,
  MatcherResult,
  MatcherTable,
} from "../expect/matchers/matcher.ts";
import { misuse } from "../shared/errors.ts";
import { dedent } from "./inline.ts";
import {
  compareSnapshot,
  hasPattern,
  type MaybePattern,
  openSnapshot,
  thrownBy,
  withSerialized,
} from "./matchers.ts";

const NOWHERE = { file: "", line: 0, column: 0 };

function matchInline(
  context: MatcherContext,
  name: string,
  received: unknown,
  args: unknown[],
): MatcherResult {
  const index = hasPattern(args) ? 1 : 0;
  const [pattern, stored, hint] = index === 1 ? args : [undefined, ...args];
  if (stored !== undefined && typeof stored !== "string") misuse(name, "text", stored);
  const opened = openSnapshot(context, hint);
  // Reading a stack is slow, and the place matters only if we might write there.
  const isWritable = opened.store.mayWrite(stored === undefined);
  const { file, line, column } = isWritable ? opened.locate(context.site!) : NOWHERE;
  const target = { kind: "inline" as const, file, line, column, name, index, stored };
  return withSerialized(context, received, pattern, (text) =>
    compareSnapshot(opened, target, text, stored && dedent(stored)),
  );
}

export const inlineMatchers = {
  toMatchInlineSnapshot(received, ...args: MaybePattern<[text?: string, hint?: string]>) {
    return matchInline(this, "toMatchInlineSnapshot", received, args);
  },

  toThrowErrorMatchingInlineSnapshot(fn, ...args: [text?: string, hint?: string]) {
    return matchInline(
      this,
      "toThrowErrorMatchingInlineSnapshot",
      thrownBy(fn, this),
      args,
    );
  },
} satisfies MatcherTable;
