import { spawnSync } from "node:child_process";
import { BUN, listStages } from "./course/stages.ts";

const { name, folder } = listStages().at(-1)!;
console.log(`The example of the newest stage, ${name}:\n`);
const { status } = spawnSync(BUN, ["run", "--silent", "example"], {
  cwd: folder,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
