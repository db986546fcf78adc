import { spawnSync } from "node:child_process";

function runlet(...args: string[]): void {
  console.log(`\n$ runlet ${args.join(" ")}`);
  spawnSync(process.execPath, ["src/cli.ts", ...args, "--root=try"], {
    stdio: "inherit",
  });
}

runlet("run", "--shard=1/2", "--reporter=blob");
runlet("--merge-reports");
runlet("run", "--shard=2/2", "--reporter=blob");
runlet("--merge-reports");
