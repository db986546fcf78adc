import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

/** Keeps each note as a file in one folder. */
export function openNotebook(folder: string, author: string) {
  return {
    add: (title: string, text: string) =>
      writeFile(join(folder, title), `${text} (${author})`),
    read: (title: string) => readFile(join(folder, title), "utf8"),
    titles: () => readdir(folder),
  };
}
