import { showCounts } from "./count.ts";

await showCounts(`function sign(n) {
  if (n < 0) {
    return "minus";
  }
  return "plus";
}
sign(1); sign(2); sign(-1);`);
