import { spawnSync } from "node:child_process";

const command = ["src/cli.ts", "run", "--root", "example", "--reporter=verbose"];
const { status } = spawnSync(process.execPath, command, { stdio: "inherit" });

if (status === 1)
  console.log("\nThat failure was meant: its report is this stage's lesson.");
process.exitCode = status === 1 ? 0 : 1;
