import { columnInSource, type Compiled } from "./compile.ts";

/** V8's view of one frame. */
interface CallSite {
  getScriptNameOrSourceURL(): string | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number;
  getColumnNumber(): number;
}

/** Makes stacks point into the source as it was written. Only V8 has this hook. */
export function mapStacks(compiledFiles: Map<string, Compiled>): void {
  Reflect.set(Error, "prepareStackTrace", (error: Error, sites: CallSite[]): string => {
    const frames = sites.flatMap((site) => {
      const path = decodeURI(site.getScriptNameOrSourceURL() ?? "");
      const compiled = compiledFiles.get(path);
      // The rest are frames of the playground itself.
      if (!compiled) return [];
      const line = site.getLineNumber();
      const column = columnInSource(compiled, line, site.getColumnNumber());
      const [name, place] = [site.getFunctionName(), `${path}:${line}:${column}`];
      return `\n    at ${name && name !== "eval" ? `${name} (${place})` : place}`;
    });
    return Error.prototype.toString.call(error) + frames.join("");
  });
}
