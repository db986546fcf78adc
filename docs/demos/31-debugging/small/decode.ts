import { transformSync } from "oxc-transform";

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function toNumber(letter: string): number {
  const value = BASE64.indexOf(letter);
  return value % 2 === 0 ? value / 2 : -(value - 1) / 2;
}

export function explain(source: string): void {
  const { code, map } = transformSync("a.ts", source, { sourcemap: true });
  console.log(`${code}${map!.mappings}\n`);
  let [line, column] = [0, 0];
  for (const [row, segments] of map!.mappings.split(";").entries()) {
    let at = 0;
    for (const segment of segments.split(",").filter(Boolean)) {
      const changes = [...segment].map(toNumber);
      at += changes[0]!;
      line += changes[2]!;
      column += changes[3]!;
      console.log(`${segment}\t${row}:${at} came from ${line}:${column}`);
    }
  }
}
