import { type Given, LIST, NUMBER, type OptionTable, SWITCH, TEXT } from "./option.ts";
import { DEFAULT_EXCLUDE } from "./run.ts";

export const TYPECHECK_OPTIONS = {
  typecheck: { kind: "switch", help: "Check the type tests too" },
  "typecheck.enabled": SWITCH,
  "typecheck.only": { kind: "switch", help: "Check the type tests, and run nothing" },
  "typecheck.checker": TEXT,
  "typecheck.include": LIST,
  "typecheck.exclude": LIST,
  "typecheck.tsconfig": TEXT,
  "typecheck.allowJs": SWITCH,
  "typecheck.build": SWITCH,
  "typecheck.ignoreSourceErrors": SWITCH,
  /** It has nothing to limit: a compiler either starts, or fails to, at once. */
  "typecheck.spawnTimeout": NUMBER,
} as const satisfies OptionTable;

export interface TypecheckConfig {
  only: boolean;
  checker: string;
  include: string[];
  exclude: string[];
}

export function resolveTypecheck(
  given: Given<typeof TYPECHECK_OPTIONS> & { cliExclude?: string[] },
): TypecheckConfig | undefined {
  if (!(given.typecheck ?? given["typecheck.enabled"])) return undefined;
  const exclude = given["typecheck.exclude"] ?? DEFAULT_EXCLUDE;
  return {
    only: given["typecheck.only"] ?? false,
    checker: given["typecheck.checker"] ?? "tsc",
    include: given["typecheck.include"] ?? ["**/*.{test,spec}-d.?(c|m)[jt]s?(x)"],
    exclude: [...exclude, ...(given.cliExclude ?? [])],
  };
}
