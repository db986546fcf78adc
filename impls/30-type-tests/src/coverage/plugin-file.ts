import type { FileCoverageData, Location, Range } from "istanbul-lib-coverage";
import type { PluginOutput } from "../shared/plugin-link.ts";
import { library } from "../shared/libraries.ts";

/**
 * We cannot parse a component's source, so we count the plugins' output. This moves each
 * point back to the file at `path`, and drops those that the plugins made up.
 */
export function toOriginalData(
  data: FileCoverageData,
  path: string,
  { map }: PluginOutput,
): FileCoverageData {
  if (!map) return { ...data, path };
  const { TraceMap, originalPositionFor, LEAST_UPPER_BOUND } = library(
    "@jridgewell/trace-mapping",
  );
  const trace = new TraceMap(map);

  function find(place: Location): Location | undefined {
    const { source, line, column } =
      [undefined, LEAST_UPPER_BOUND]
        .map((bias) => originalPositionFor(trace, { ...place, bias } as Location))
        .find((each) => each.line !== null) ?? {};
    return source === path ? { line: line!, column: column! } : undefined;
  }
  function move(range: Range): Range | undefined {
    const [start, end] = [find(range.start), find(range.end)];
    if (!start) return undefined;
    const isAfter = end && (end.line - start.line || end.column - start.column) > 0;
    return { start, end: isAfter ? end : { ...start, column: start.column + 1 } };
  }

  const moved = {
    path,
    statementMap: {},
    s: {},
    fnMap: {},
    f: {},
    branchMap: {},
    b: {},
  } as FileCoverageData;
  for (const [key, range] of Object.entries(data.statementMap)) {
    const loc = move(range);
    if (loc) [moved.statementMap[key], moved.s[key]] = [loc, data.s[key]!];
  }
  for (const [key, { name, ...ranges }] of Object.entries(data.fnMap)) {
    const decl = move(ranges.decl);
    if (!decl) continue;
    moved.fnMap[key] = {
      name,
      decl,
      loc: move(ranges.loc) ?? decl,
      line: decl.start.line,
    };
    moved.f[key] = data.f[key]!;
  }
  for (const [key, { type, ...ranges }] of Object.entries(data.branchMap)) {
    const loc = move(ranges.loc);
    if (!loc) continue;
    const locations = ranges.locations.map((arm) => move(arm) ?? loc);
    moved.branchMap[key] = { type, loc, locations, line: loc.start.line };
    moved.b[key] = data.b[key]!;
  }
  return moved;
}
