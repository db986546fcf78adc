import { diff } from "./line-diff.ts";

const { lines } = diff(["tea", "milk", "jam"], ["bread", "tea", "jam"]);
console.log(lines.join("\n"));
