import { spawnSync } from "node:child_process";
import { appendFileSync, watch } from "node:fs";
import { join } from "node:path";

const [root = "", saved = ""] = process.argv.slice(2);
let runs = 0;

const watcher = watch(root, (_event, name) => {
  if (!name?.endsWith(".ts")) return;
  const args = ["src/cli.ts", "related", join(root, name), "--run", "--root", root];
  const { status } = spawnSync(process.execPath, args);
  console.log(`Run ${++runs}, because of ${name}: ${status === 0 ? "passed" : "failed"}`);
  if (runs === 4) process.exit();
  quit.refresh();
});

// Play the user: save one file, and leave after a second in which nothing happens.
const quit = setTimeout(() => watcher.close(), 1000);
appendFileSync(join(root, saved), "\n");
