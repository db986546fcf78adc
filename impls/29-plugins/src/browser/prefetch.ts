import { now } from "../shared/clock.ts";
import type { createModuleServer } from "./modules.ts";

/** A call that the page has yet to make, and its result. */
export type PrefetchedCall = [call: string[], value: unknown];

/** The page is frozen while we work, so it must not wait long. */
const TIME_LIMIT = 200;
const IMPORT = /await __runlet\.import\(("(?:\\.|[^"\\])*")\)/g;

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
      for (const [, quoted] of "code" in source ? source.code.matchAll(IMPORT) : []) {
        try {
          const specifier: string = JSON.parse(quoted!);
          if (/^(runlet|vitest)$/.test(specifier)) continue;
          const next = resolve(specifier, id, "import");
          answers.push([["resolve", specifier, id, "import"], next]);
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
