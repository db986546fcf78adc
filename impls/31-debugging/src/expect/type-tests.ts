import type { expectTypeOf as original } from "expect-type";
import { library } from "../shared/libraries.ts";

// Only the type checker can fail these. When tests run, they have nothing to do.

export const expectTypeOf = ((value: unknown) =>
  library("expect-type").expectTypeOf(value)) as typeof original;

export function assertType<T>(_value: T): void {}
