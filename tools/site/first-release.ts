import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Source } from "../../docs/.vitepress/playground/data.ts";
import { ROOT } from "../course/stages.ts";

/** Stages share most of their files, so a file is given by its place in `texts`. */
interface Archive {
  texts: string[];
  stages: Record<string, Omit<Source, "files"> & { files: Record<string, number> }>;
}

const ARCHIVE = join(ROOT, "docs", ".vitepress", "playground", "first-release.json.gz");

/**
 * Each playground as commit 5fd2638 served it, by the name of its stage. Browsers hold
 * edits to these files with no copy of the rest, so the archive must never change.
 */
export function readFirstRelease(): Map<string, Source> {
  const { texts, stages }: Archive = JSON.parse(`${gunzipSync(readFileSync(ARCHIVE))}`);
  return new Map(
    Object.entries(stages).map(([name, stage]) => {
      const files = Object.entries(stage.files).map(([path, at]) => [path, texts[at]]);
      return [name, { ...stage, files: Object.fromEntries(files) }];
    }),
  );
}
