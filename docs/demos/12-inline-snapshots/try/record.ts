import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

spawnSync(process.execPath, ["src/cli.ts", "run", "url"], { stdio: "inherit" });
const source = readFileSync("try/url.test.ts", "utf8");
console.log(`\n${source.slice(source.indexOf('test("'))}`);
