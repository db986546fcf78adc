import type { TraceMap } from "@jridgewell/trace-mapping";
import { withoutSpies } from "../mock/patch.ts";
import { library } from "../shared/libraries.ts";
import type { Frame } from "../shared/results.ts";
import { compiledModules, type CompileInput, transform } from "./compile.ts";
import { pathOf } from "./resolve.ts";

const maps = new WeakMap<CompileInput, TraceMap[]>();

/** A map for each step, the last step first. Most modules never need theirs. */
export function mapsOf(input: CompileInput): TraceMap[] {
  if (!maps.has(input)) {
    const { TraceMap } = library("@jridgewell/trace-mapping");
    const { text, map } = transform(input, true);
    const earlier = map ?? input.output?.map;
    const steps = [
      text.generateMap({ hires: "boundary" }),
      ...(earlier ? [earlier] : []),
    ];
    maps.set(
      input,
      steps.map((step) => new TraceMap(step as any)),
    );
  }
  return maps.get(input)!;
}

/** Gives nothing for a place in the code that the rewrite added. */
export function toOriginal(frame: Frame): Frame[] {
  const input =
    compiledModules.get(frame.file) ?? compiledModules.get(`${frame.file}?linked`);
  let file = frame.file.replace(/\?(hooked|linked)$/, "");
  if (!input) return [{ ...frame, file }];
  const { originalPositionFor } = library("@jridgewell/trace-mapping");
  // A stack counts columns from 1, and a map from 0.
  let place = { line: frame.line, column: Math.max(frame.column - 1, 0) };
  for (const map of withoutSpies(() => mapsOf(input))) {
    const { source, line, column } = originalPositionFor(map, place);
    if (line === null) return [];
    // A plugin may have made the module from a part of a file, or from several.
    if (input.output) file = source || pathOf(file);
    place = { line, column };
  }
  return [{ ...frame, file, line: place.line, column: place.column + 1 }];
}
