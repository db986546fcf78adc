/** A column of the compiled code, and the place that it came from. All count from 0. */
export type Segment = [column: number, source: number, line: number, column: number];

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A whole number of any size and either sign, in as few letters as it needs. */
function encodeNumber(value: number): string {
  let rest = value < 0 ? -value * 2 + 1 : value * 2;
  let letters = "";
  while (rest >= 32) {
    letters += BASE64[32 + (rest % 32)];
    rest = Math.floor(rest / 32);
  }
  return letters + BASE64[rest];
}

/** The `mappings` of a source map, from the segments of each line of the compiled code. */
export function encodeMappings(lines: Segment[][]): string {
  let previous: Segment = [0, 0, 0, 0];
  function encodeSegment(segment: Segment): string {
    const changes = segment.map((value, field) => value - previous[field]!);
    previous = [...segment];
    return changes.map(encodeNumber).join("");
  }
  function encodeLine(segments: Segment[]): string {
    previous[0] = 0;
    return segments.map(encodeSegment).join(",");
  }
  return lines.map(encodeLine).join(";");
}
