// What the course notes in a reader's folder.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { CourseError } from "./stages.ts";
import type { Tree } from "./tree.ts";

const RECORD = ".course/chapter.json";

export interface FolderRecord {
  /** "03" */
  chapter: string;
  /**
   * The finished stage as it was when `next` handed it out, which tells the reader's code
   * from the course's even after an update. A folder that `start` made has none.
   */
  stage?: Tree;
}

/** The stage is packed, so that a search of the folder does not turn up the answers. */
export function recordFile({ chapter, stage }: FolderRecord): [string, string] {
  const packed = stage && gzipSync(JSON.stringify([...stage])).toString("base64");
  return [RECORD, `${JSON.stringify({ chapter, stage: packed }, null, 2)}\n`];
}

export function readRecord(folder: string): FolderRecord | undefined {
  const path = join(folder, RECORD);
  if (!existsSync(path)) return undefined;
  try {
    const { chapter, stage } = JSON.parse(readFileSync(path, "utf8"));
    if (!/^\d\d$/.test(chapter)) throw new Error("it names no chapter");
    if (!stage) return { chapter };
    return {
      chapter,
      stage: new Map(JSON.parse(`${gunzipSync(Buffer.from(stage, "base64"))}`)),
    };
  } catch (error) {
    throw new CourseError(
      `${path} is damaged (${(error as Error).message}). Delete it, and run the command again: it holds none of your code.`,
    );
  }
}
