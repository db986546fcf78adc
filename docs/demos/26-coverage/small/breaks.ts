import { showCounts } from "./count.ts";

const source = `function sign(n: number, zero?: number): string {
  if (n < 0) return "minus";
  return n === zero ? "zero" : "plus";
}
sign(1); sign(2); sign(3);`;
await showCounts(source, source.replace(/\??: (number|string)/g, ""));
