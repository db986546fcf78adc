// The playground imports this file too, so it uses nothing of Node's.

export interface Span {
  text: string;
  /** "bold", "dim", "underline", and at most one colour. */
  styles: string[];
}

const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const EFFECTS: Record<number, string> = { 1: "bold", 2: "dim", 4: "underline" };

// oxlint-disable-next-line no-control-regex
const ESCAPE = /\x1b\[([\d;?]*)([A-Za-z])/g;

/** Cuts a terminal's output where its style changes. Other escapes are dropped. */
export function parseAnsi(output: string): Span[] {
  const spans: Span[] = [];
  let styles: string[] = [];
  let start = 0;
  for (const { 0: escape, 1: codes, 2: kind, index } of output.matchAll(ESCAPE)) {
    spans.push({ text: output.slice(start, index), styles });
    start = index + escape.length;
    if (kind !== "m") continue;
    // The numbers after 38 and 48 name a colour that we do not have.
    const known = codes!.replace(/(?<!\d)[34]8;(5;\d+|2;\d+;\d+;\d+)/g, "39");
    styles = known.split(";").map(Number).reduce(restyle, styles);
  }
  spans.push({ text: output.slice(start), styles });
  return spans.filter(({ text }) => text !== "");
}

function restyle(styles: string[], code: number): string[] {
  const without = (names: string[]): string[] =>
    styles.filter((style) => !names.includes(style));
  const [effect, colour] = [EFFECTS[code], COLOURS[code - 30] ?? COLOURS[code - 90]];
  if (effect) return [...without([effect]), effect];
  if (colour) return [...without(COLOURS), colour];
  if (code === 22) return without(["bold", "dim"]);
  if (code === 24) return without(["underline"]);
  if (code === 39) return without(COLOURS);
  return code === 0 ? [] : styles;
}
