// Run by Node beside the three watchers. Prints what one of them costs, and what it hears.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const [name, root] = process.argv.slice(2);
const heard = new Set();
const hear = (path) => heard.add(path);

const STARTERS = {
  async runlet() {
    const { FolderWatcher } = await import("./folder-watcher.js");
    new FolderWatcher(hear).addRoot(root);
  },
  async chokidar() {
    const { watch } = await import("chokidar");
    const watcher = watch(root, { ignoreInitial: true });
    watcher.on("all", (_event, path) => hear(path));
    await new Promise((resolve) => watcher.on("ready", resolve));
  },
  async "@parcel/watcher"() {
    const { subscribe } = await import("@parcel/watcher");
    await subscribe(root, (_error, events) => events.forEach(({ path }) => hear(path)));
  },
};

async function hearsOfSave(path) {
  heard.clear();
  writeFileSync(path, String(performance.now()));
  for (let waited = 0; waited < 2000 && !heard.has(path); waited += 5) await sleep(5);
  return heard.has(path);
}

const [began, memory] = [performance.now(), process.memoryUsage.rss()];
await STARTERS[name]();
const milliseconds = performance.now() - began;
const megabytes = (process.memoryUsage.rss() - memory) / 2 ** 20;

if (!(await hearsOfSave(join(root, "0", "0.ts"))))
  throw new Error(`${name} did not hear of an ordinary save`);

const [outside, inside] = [`${root}-moved`, join(root, "moved")];
mkdirSync(join(outside, "deep"), { recursive: true });
writeFileSync(join(outside, "deep", "tax.ts"), "");
renameSync(outside, inside);
await sleep(1000);
const hearsMovedTree = await hearsOfSave(join(inside, "deep", "tax.ts"));
rmSync(inside, { recursive: true });

console.log(JSON.stringify({ milliseconds, megabytes, hearsMovedTree }));
process.exit();
