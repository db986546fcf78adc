import { library } from "../shared/libraries.ts";

const HEADER = "// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html";

const STRING = ["`", '"', "'"]
  .map((quote) => String.raw`${quote}[^${quote}\\]*(?:\\.[^${quote}\\]*)*${quote}`)
  .join("|");
const ENTRY = String.raw`exports\[\s*(${STRING})\s*\]\s*=\s*(${STRING});?`;

/** The file is JavaScript, but we read it as data: nothing in it is run. */
export function parseSnapFile(path: string, text: string): Map<string, string> {
  const entries = new Map<string, string>();
  const token = new RegExp(String.raw`\s+|//[^\r\n]*|/\*.*?\*/|${ENTRY}`, "sy");
  while (token.lastIndex < text.length) {
    const start = token.lastIndex;
    const match = token.exec(text);
    if (!match) {
      const line = text.slice(0, start).split("\n").length;
      throw new Error(
        `The snapshot file ${path} is damaged at line ${line}. Mend or delete it.`,
      );
    }
    if (match[1]) entries.set(fromLiteral(match[1]), fromLiteral(match[2]!));
  }
  return entries;
}

export function printSnapFile(entries: Map<string, string>): string {
  const keys = [...entries.keys()].sort(library("natural-compare"));
  const lines = keys.map(
    (key) => `exports[${toLiteral(key)}] = ${toLiteral(entries.get(key)!)};`,
  );
  return `${[HEADER, ...lines].join("\n\n")}\n`;
}

export function toLiteral(text: string): string {
  return `\`${text.replace(/[`\\]|\$\{/g, "\\$&").replaceAll("\r", "\\r")}\``;
}

function fromLiteral(literal: string): string {
  const special: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
  const unescape = (_: string, hex: string | undefined, next: string): string =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (special[next] ?? next);
  return literal
    .slice(1, -1)
    .replace(/\r\n?/g, "\n")
    .replace(/\\(?:u(\p{AHex}{4})|(.))/gsu, unescape);
}
