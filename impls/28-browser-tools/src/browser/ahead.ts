import { now } from "../clock.ts";
import type { moduleCalls } from "./modules.ts";

/** A call that the page has yet to make, and its result. */
export type Answer = [call: string[], value: unknown];

/** The page is frozen while we work, so it must not wait long. */
const TIME_LIMIT = 200;
const IMPORT = /await __runlet\.import\(("(?:\\.|[^"\\])*")\)/g;

/** Gives a function that loads a module, and then what that is about to import. */
export function loaderAhead({ resolve, load }: ReturnType<typeof moduleCalls>) {
  const sent = new Set<string>();

  return (first: string): Answer[] => {
    const deadline = now() + TIME_LIMIT;
    const answers: Answer[] = [];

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
