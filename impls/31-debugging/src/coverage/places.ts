import type { TraceMap } from "@jridgewell/trace-mapping";
import type { Location } from "istanbul-lib-coverage";
import { type CompileInput, transform } from "../loader/compile.ts";
import { mapsOf } from "../loader/source-map.ts";
import { library } from "../shared/libraries.ts";

/** All that ends a line in JavaScript, and so in a source map. */
export const LINE_END = /[\n\u2028\u2029]|\r(?!\n)/g;

type Lines = { toPlace(offset: number): Location; toOffset(place: Location): number };

export function linesOf(text: string, lineEnd = /\n/g): Lines {
  const starts = [0, ...[...text.matchAll(lineEnd)].map(({ index }) => index + 1)];
  function toPlace(offset: number): Location {
    const line = starts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - starts[line]! };
  }
  const toOffset = ({ line, column }: Location): number => starts[line - 1]! + column;
  return { toPlace, toOffset };
}

/** Where a place in the source is in the compiled code. The last step's map is first. */
function followMaps(original: Location, maps: TraceMap[]): Location | undefined {
  const { allGeneratedPositionsFor } = library("@jridgewell/trace-mapping");
  let place = original;
  for (const map of maps.toReversed()) {
    const source = map.sources[0] ?? "";
    const [first] = allGeneratedPositionsFor(map, { ...place, source });
    if (!first) return undefined;
    place = first as Location;
  }
  return place;
}

/** The compiled code, and where in it the first code of a span of the source is. */
export function toGenerated(input: CompileInput) {
  const code = transform(input).text.toString();
  const [before, after] = [linesOf(input.source, LINE_END), linesOf(code, LINE_END)];

  function find(start: number, end: number): number | undefined {
    const place = followMaps(before.toPlace(start), mapsOf(input));
    if (place) return after.toOffset(place);
    // A line may hold nothing but a bracket or a type, which leave no trace.
    const next = input.source.indexOf("\n", start) + 1;
    return next > 0 && next < end ? find(next, end) : undefined;
  }
  return { code, find };
}
