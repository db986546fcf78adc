import { GAP } from "./edits.ts";

/** What Markdown calls to colour a block. It returns a `<pre>` with a span for each line. */
export type Highlight = (code: string, language: string, attributes: string) => string;

/** A class of theme/code.css for each pair of colours. It is a tenth of the style's size. */
const CLASSES: Record<string, string> = {
  "#D73A49 #F97583": "k",
  "#6F42C1 #B392F0": "f",
  "#005CC5 #79B8FF": "n",
  "#032F62 #9ECBFF": "s",
  "#E36209 #FFAB70": "p",
  "#6A737D #6A737D": "c",
};
const PLAIN = "#24292E #E1E4E8";
const TOKEN = /<span style="--shiki-light:(#\w+);--shiki-dark:(#\w+);?">([^<]*)<\/span>/g;

/** A line as long as this may wrap, and then needs to know how far it is indented. */
const MAY_WRAP = 64;

/**
 * Lays out every block so that its lines can wrap, and colours one marked `diff ts` as
 * TypeScript. The signs of an edit are drawn by the style sheet, so no copy has them.
 */
export function withEdits(highlight: Highlight): Highlight {
  function colour(lines: string[], language: string): string[] {
    const html = highlight(lines.join("\n"), language, "");
    const coloured = /<code>(.*)<\/code>/s.exec(html)![1]!.split("\n");
    // The highlighter drops empty lines at the end.
    return lines.map((_, at) =>
      shorten(coloured[at]?.replace(/^<span[^>]*>|<wbr>|<\/span>$/g, "") ?? ""),
    );
  }

  /** One side of a hunk is code that could have been written, which the mix is not. */
  function colourSide(rows: string[], without: string, language: string): string[] {
    const lines = rows.filter((row) => row[0] !== without).map((row) => row.slice(1));
    const startsInComment = /^\s*\*(\/| |$)/.test(lines[0] ?? "");
    return startsInComment
      ? colour(["/*", ...lines], language).slice(1)
      : colour(lines, language);
  }

  function drawHunk(hunk: string, language: string): string {
    const rows = hunk.split("\n");
    const after = colourSide(rows, "-", language);
    const before = /^-/m.test(hunk) ? colourSide(rows, "+", language) : [];
    const drawn = rows.map((row) => {
      const text = row.slice(1);
      if (row[0] === "+") return drawLine(after.shift()!, text, "line diff add");
      const old = before.shift()!;
      if (row[0] === "-") return drawLine(old, text, "line diff remove");
      return drawLine(after.shift()!, text);
    });
    return drawn.join("");
  }

  return (code, language, attributes) => {
    const text = code.trimEnd();
    if (language === "diff" && attributes) {
      const hunks = text.split(`\n${GAP}\n`).map((hunk) => drawHunk(hunk, attributes));
      return drawBlock(hunks.join('<span class="line gap">\n</span>'));
    }
    // Output has colours of its own, and other attributes are the theme's to read.
    if (language === "ansi" || attributes) return highlight(code, language, attributes);
    const lines = text.split("\n");
    const coloured = colour(lines, language);
    return drawBlock(lines.map((line, at) => drawLine(coloured[at]!, line)).join(""));
  };
}

function shorten(html: string): string {
  return html.replace(TOKEN, (token, light: string, dark: string, text: string) => {
    const pair = `${light} ${dark}`;
    if (pair === PLAIN) return text;
    return CLASSES[pair] ? `<span class="${CLASSES[pair]}">${text}</span>` : token;
  });
}

/** The line break is inside, so that it goes when the copy button drops a removed line. */
function drawLine(html: string, text: string, classes = "line"): string {
  const indent = text.length >= MAY_WRAP ? text.search(/\S/) : 0;
  const style = indent > 0 ? ` style="--indent:${indent}ch"` : "";
  return `<span class="${classes}"${style}>${html}\n</span>`;
}

function drawBlock(lines: string): string {
  // A command that is pasted with a line break after it runs at once.
  const html = lines.replace(/([^>]|<\/span>)\n<\/span>$/, "$1</span>");
  return `<pre class="vp-code lines" tabindex="0" v-pre><code>${html}</code></pre>`;
}
