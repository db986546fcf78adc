import { parseAnsi, type Span } from "./ansi.ts";

/** In pixels. */
const CELL = { width: 8.4, height: 19 };
const MARGIN = 20;

const STYLE = `
text { font: 14px ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; fill: #e1e4e8; white-space: pre }
.bold { font-weight: bold } .dim { fill-opacity: 0.62 } .underline { text-decoration: underline }
.red { fill: #f97583 } .green { fill: #56d364 } .yellow { fill: #e3b341 }
.blue { fill: #79b8ff } .magenta { fill: #b392f0 } .cyan { fill: #56d4dd }
`;

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toLines(spans: Span[]): Span[][] {
  const lines: Span[][] = [[]];
  for (const { text, styles } of spans) {
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)!.push({ text: piece, styles });
    }
  }
  return lines;
}

/** A picture of a terminal that shows this output. */
export function drawTerminal(output: string, title: string): string {
  const lines = toLines(parseAnsi(output));
  const lengths = lines.map((line) => line.map(({ text }) => text).join("").length);
  const width = Math.ceil(Math.max(72, ...lengths) * CELL.width) + 2 * MARGIN;
  const height = lines.length * CELL.height + 2 * MARGIN;
  const rows = lines.flatMap((line, index) => {
    const spans = line.map(({ text, styles }) =>
      styles[0]
        ? `<tspan class="${styles.join(" ")}">${escape(text)}</tspan>`
        : escape(text),
    );
    const y = MARGIN + index * CELL.height + 14;
    return line[0] ? `<text x="${MARGIN}" y="${y}">${spans.join("")}</text>` : [];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" xml:space="preserve">`,
    `<title>${escape(title)}</title>`,
    `<style>${STYLE}</style>`,
    `<rect width="100%" height="100%" rx="8" fill="#161618"/>`,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
