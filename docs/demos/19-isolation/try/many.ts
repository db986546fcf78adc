import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";

const FILE = `import { expect, test } from "runlet";
test("adds", () => expect(1 + 1).toBe(2));`;

mkdirSync("many", { recursive: true });
for (let index = 0; index < 40; index++) writeFileSync(`many/${index}.test.ts`, FILE);

const args = ["src/cli.ts", "run", "--root=many", "--reporter=dot", "--maxWorkers=1"];
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status!;
