import { walk } from "../loader/scopes.ts";
import { library } from "../shared/libraries.ts";

/** By code, since every page asks for the same packages again. */
const done = new Map<string, string>();

/** A page has no `process`. The new name is as long as the old, so source maps still fit. */
export function redirectEnv(code: string): string {
  if (!/\bprocess\s*\??\.\s*env\b/.test(code)) return code;
  if (done.has(code)) return done.get(code)!;
  const { program } = library("oxc-parser").parseSync("module.js", code);
  const text = new (library("magic-string").default)(code);
  walk(program, new Set(["process"]), ({ start, end }, parent, isFree) => {
    if (isFree && parent.property?.name === "env") text.overwrite(start, end, "$runlet");
  });
  return done.set(code, text.toString()).get(code)!;
}
