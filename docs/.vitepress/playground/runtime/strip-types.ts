import {
  type EncodedSourceMap,
  originalPositionFor,
  TraceMap,
} from "@jridgewell/trace-mapping";
import { type Options, transform } from "sucrase";

const STRIP_TYPES: Options = {
  transforms: ["typescript"],
  disableESTransforms: true,
  keepUnusedImports: true,
};

/** Every line stays where it is. */
export function stripTypes(source: string): string {
  return transform(source, STRIP_TYPES).code;
}

const maps = new Map<string, TraceMap>();

/** Where a column of the stripped code was, before the types were taken out. */
export function withTypes(source: string, line: number, column: number): number {
  if (!maps.has(source)) {
    const options = { filePath: "a.ts", sourceMapOptions: { compiledFilename: "a.js" } };
    const { sourceMap } = transform(source, { ...STRIP_TYPES, ...options });
    maps.set(source, new TraceMap(sourceMap as EncodedSourceMap));
  }
  const found = originalPositionFor(maps.get(source)!, {
    line,
    column: Math.max(column - 1, 0),
  });
  return found.column === null ? column : found.column + 1;
}
