import { Buffer } from "node:buffer";
import { pathToFileURL } from "node:url";
import type { TraceMap } from "@jridgewell/trace-mapping";
import { type CompileInput, readSource } from "../loader/compile.ts";
import { mapsOf } from "../loader/source-map.ts";
import { library } from "../shared/libraries.ts";
import { encodeMappings, type Segment } from "./mappings.ts";

const { stringify } = JSON;

/** A file that a script was made from. */
interface Source {
  path: string;
  text: string | undefined;
}

/** Makes one table, from the compiled code straight to the source. The last step is first. */
function joinMaps([last, ...earlier]: TraceMap[]): Segment[][] {
  const { decodedMappings, traceSegment } = library("@jridgewell/trace-mapping");
  function follow(segment: readonly number[]): Segment[] {
    let [, source, line, column] = segment;
    for (const map of earlier) {
      if (line === undefined) break;
      [, source, line, column] = traceSegment(map, line, column!) ?? [];
    }
    return line === undefined ? [] : [[segment[0]!, source!, line, column!]];
  }
  return decodedMappings(last!).map((segments) => segments.flatMap(follow));
}

/** The comment in which a debugger finds a script's map. */
function toMapComment(sources: Source[], lines: Segment[][]): string {
  const map = {
    version: 3,
    sources: sources.map(({ path }) => pathToFileURL(path).href),
    sourcesContent: sources.map(({ text }) => text),
    names: [],
    mappings: encodeMappings(lines),
  };
  const data = Buffer.from(stringify(map)).toString("base64");
  return `//# sourceMappingURL=data:application/json;base64,${data}`;
}

/** A plugin may have made the module from several files, which its map names. */
function sourcesOf(input: CompileInput): Source[] {
  if (!input.output?.map) return [{ path: input.path, text: input.source }];
  return (mapsOf(input).at(-1)!.sources as string[]).map((path) => {
    try {
      return { path, text: readSource(path) };
    } catch {
      // A virtual module has no file.
      return { path, text: undefined };
    }
  });
}

/** What follows a module's code. Nothing goes before it, so that every position holds. */
export function endingOf(input: CompileInput, code: string, isToPause: boolean): string {
  const lines = joinMaps(mapsOf(input));
  if (!isToPause) return `\n${toMapComment(sourcesOf(input), lines)}`;
  // The script only makes the module's function, so even its end is before the first line.
  const lineCount = code.split(/\r\n|[\r\n\u2028\u2029]/).length;
  while (lines.length < lineCount) lines.push([]);
  lines[lineCount] = [[0, 0, 0, 0]];
  return `\n;debugger;\n${toMapComment(sourcesOf(input), lines)}`;
}
