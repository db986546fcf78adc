import type { Compiled } from "./compile.ts";

/** V8's view of one frame. */
interface CallSite {
  getScriptNameOrSourceURL(): string | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number;
  getColumnNumber(): number;
}

const columnFinders = new Map<string, Compiled["columnInSource"]>();

export function rememberColumns(path: string, { columnInSource }: Compiled): void {
  columnFinders.set(path, columnInSource);
}

/** Makes stacks point into the source as it was written. Only V8 has this hook. */
export function mapStacks(): void {
  Reflect.set(Error, "prepareStackTrace", (error: Error, sites: CallSite[]): string => {
    const frames = sites.flatMap((site) => {
      const path = decodeURI(site.getScriptNameOrSourceURL() ?? "");
      const line = site.getLineNumber();
      const column = columnFinders.get(path)?.(line, site.getColumnNumber());
      // The rest are frames of the playground itself.
      if (column === undefined) return [];
      const [name, place] = [site.getFunctionName(), `${path}:${line}:${column}`];
      return `\n    at ${name && name !== "eval" ? `${name} (${place})` : place}`;
    });
    return Error.prototype.toString.call(error) + frames.join("");
  });
}
