import { now } from "../shared/clock.ts";
import type { createModuleServer } from "./modules.ts";

/** A call that the page has yet to make, and its result. */
export type PrefetchedCall = [call: string[], value: unknown];

/** The page is frozen while we work, so it must not wait long. */
const TIME_LIMIT = 200;
const IMPORT = /await __runlet\.import\("([^"\\]*)"\)/g;
/** Only at the start of a line, since one that is indented may never run. */
const REQUIRE = /^(?:(?:var|let|const) [^(\n]*(?:\w\()?)?require\(["']([^"'\\]*)["']\)/gm;

/** Gives a function that loads a module, and then what that is about to import. */
export function createPrefetcher({
  resolve,
  load,
}: ReturnType<typeof createModuleServer>) {
  const sent = new Set<string>();

  return (first: string): PrefetchedCall[] => {
    const deadline = now() + TIME_LIMIT;
    const answers: PrefetchedCall[] = [];

    function visit(id: string): void {
      const source = load(id);
      sent.add(id);
      answers.push([["load", id], source]);
      if (!("code" in source)) return;
      const kind = source.isCommonJs ? "require" : "import";
      const pattern = source.isCommonJs ? REQUIRE : IMPORT;
      for (const [, specifier = ""] of source.code.matchAll(pattern)) {
        try {
          if (/^(runlet|vitest)$/.test(specifier)) continue;
          const next = resolve(specifier, id, kind);
          answers.push([["resolve", specifier, id, kind], next]);
          if (!sent.has(next) && now() < deadline) visit(next);
        } catch {
          // The page will ask for this one itself, and get the error then.
        }
      }
    }
    visit(first);
    return answers;
  };
}
