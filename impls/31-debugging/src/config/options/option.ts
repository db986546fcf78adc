import type { Alias } from "../../loader/resolve.ts";

/** One row of the table of options. */
export interface Option {
  /** How its value is read. On the command line, a switch needs none. */
  kind: keyof Values;
  short?: string;
  /** Its line in --help. Without one, it is left out. */
  help?: string;
  /** A command is an option that is written without its dashes. This is its line in --help. */
  command?: string;
  /** For a switch: the words that it takes besides true and false. */
  modes?: readonly string[];
  choices?: readonly string[];
  /** Values that are right for Vitest, and so are unsupported here, but not wrong. */
  vitestOnly?: RegExp;
  /** Turns another spelling, which a config file may use, into one of its kind. */
  respell?(value: any, unsupported: Set<string>): unknown;
  /** Its value when the flag is given without one. */
  fallback?: string;
  /** With a fallback: what the next word must look like, to be taken for its value. */
  looksLike?: RegExp;
  /** For a switch: the option that gets any other text after its "=". */
  valueGoesTo?: string;
}

interface Values {
  switch: boolean;
  text: string;
  number: number;
  pattern: RegExp;
  /** The flag may be repeated. */
  list: string[];
  /** By the name after the dot, or by "" when there is none. */
  paths: Record<string, string>;
  object: Record<string, any>;
  aliases: Alias[];
  entries: unknown[];
  function: (...args: any[]) => any;
}

/** Options by name. A dot stands for nesting, as in sequence.seed. */
export type OptionTable = Record<string, Option>;

type ModeOf<Row> = Row extends { modes: readonly (infer Mode)[] } ? Mode : never;

/** The values that a user has given for a table's options. */
export type Given<Table extends OptionTable> = {
  [Name in keyof Table]?: Values[Table[Name]["kind"]] | ModeOf<Table[Name]>;
};

export const SWITCH = { kind: "switch" } as const;
export const TEXT = { kind: "text" } as const;
export const NUMBER = { kind: "number" } as const;
export const LIST = { kind: "list" } as const;
export const OBJECT = { kind: "object" } as const;
