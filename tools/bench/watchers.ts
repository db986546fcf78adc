import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { once, run } from "../compat/prepare.ts";
import { listStages } from "../course/stages.ts";
import { median } from "./process.ts";
import { showTime } from "./race.ts";

const FOLDERS = 1000;
const FILES_IN_EACH = 20;

interface Probe {
  milliseconds: number;
  megabytes: number;
  hearsMovedTree: boolean;
}

function prepareWatchers(): string {
  const folder = once("watchers", (cwd) => {
    writeFileSync(join(cwd, "package.json"), `{ "type": "module" }`);
    run("npm", ["install", "chokidar@6.0.1", "@parcel/watcher@2.6.0"], cwd);
    for (let at = 0; at < FOLDERS; at++) {
      mkdirSync(join(cwd, "tree", String(at)), { recursive: true });
      for (let file = 0; file < FILES_IN_EACH; file++)
        writeFileSync(join(cwd, "tree", String(at), `${file}.ts`), "");
    }
  });
  cpSync(join(import.meta.dirname, "watcher-probe.js"), join(folder, "probe.js"));
  buildSync({
    entryPoints: [join(listStages().at(-1)!.folder, "src/watch/folder-watcher.ts")],
    outdir: folder,
    bundle: true,
    format: "esm",
    platform: "node",
  });
  return folder;
}

/** Whether watch mode would be better off with a library than with its own watcher. */
export function compareWatchers(node: string, runs: number): string[] {
  const folder = prepareWatchers();
  return ["runlet", "chokidar", "@parcel/watcher"].map((name) => {
    const probes = Array.from({ length: runs }, (): Probe =>
      JSON.parse(run(node, ["probe.js", name, join(folder, "tree")], folder)),
    );
    const valuesOf = (key: keyof Probe): number[] =>
      probes.map((probe) => Number(probe[key]));
    const heard = probes.filter(({ hearsMovedTree }) => hearsMovedTree).length;
    return (
      `  ${name}: ready in ${showTime(median(valuesOf("milliseconds")))}, ` +
      `${Math.round(median(valuesOf("megabytes")))} MB more; ` +
      `heard ${heard} of ${runs} saves in a tree that was moved in`
    );
  });
}
