import { Buffer } from "node:buffer";
import { pathToFileURL } from "node:url";
import type { TraceMap } from "@jridgewell/trace-mapping";
import type { CompileInput } from "../loader/compile.ts";
import { mapsOf } from "../loader/source-map.ts";
import { library } from "../shared/libraries.ts";
import { encodeMappings, type Segment } from "./mappings.ts";

const { stringify } = JSON;

/** Makes one table, from the compiled code straight to the source. The last step is first. */
function joinMaps([last, ...earlier]: TraceMap[]): Segment[][] {
  const { decodedMappings, traceSegment } = library("@jridgewell/trace-mapping");
  function follow(segment: readonly number[]): Segment[] {
    let found: readonly number[] | null = segment;
    for (const map of earlier)
      if (found)
        found = found.length < 4 ? null : traceSegment(map, found[2]!, found[3]!);
    return found && found.length >= 4 ? [[segment[0]!, 0, found[2]!, found[3]!]] : [];
  }
  return decodedMappings(last!).map((segments) => segments.flatMap(follow));
}

/** The comment in which a debugger finds a script's map. */
function toMapComment(path: string, source: string, lines: Segment[][]): string {
  const map = {
    version: 3,
    sources: [pathToFileURL(path).href],
    sourcesContent: [source],
    names: [],
    mappings: encodeMappings(lines),
  };
  const data = Buffer.from(stringify(map)).toString("base64");
  return `//# sourceMappingURL=data:application/json;charset=utf-8;base64,${data}`;
}

/** What follows a module's code. Nothing goes before it, so that every position holds. */
export function endingOf(input: CompileInput, code: string, isToPause: boolean): string {
  const lines = joinMaps(mapsOf(input));
  // The script only makes the module's function, so this pause comes before its first line.
  if (isToPause) lines[code.split(/\r\n|[\r\n\u2028\u2029]/).length] = [[0, 0, 0, 0]];
  const comment = toMapComment(
    input.path,
    input.source,
    Array.from(lines, (each = []) => each),
  );
  return `\n${isToPause ? ";debugger;" : ""}\n${comment}`;
}
