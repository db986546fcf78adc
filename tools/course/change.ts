// Changes a reader's folder so that nothing is lost, wherever the command is stopped: first
// the backups, then a note of all that is to be written, and only then the files.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CourseError } from "./stages.ts";
import { readFileIn } from "./tree.ts";

const PENDING = ".course/pending.json";
const BACKUPS = ".course/backups";

export interface FileChange {
  path: string;
  /** Without it, the file is removed. */
  text?: string;
  /** Whether what is there is the reader's, and so needs a backup. */
  isReaders: boolean;
}

interface Pending {
  label: string;
  backup?: string;
  files: (FileChange & { before?: string })[];
}

/** Returns the folder of the backup, if there was anything to back up. */
export function changeFolder(
  folder: string,
  label: string,
  changes: FileChange[],
): string | undefined {
  const files = changes
    .map((change) => ({ ...change, before: readIfThere(folder, change.path) }))
    .filter(({ text, before }) => text !== before);
  if (files.length === 0) return undefined;
  return explainingFaults(() => {
    const backup = backUp(
      folder,
      label,
      files.filter(({ isReaders }) => isReaders),
    );
    const pending: Pending = { label, backup, files };
    writeWhole(folder, PENDING, JSON.stringify(pending));
    apply(folder, pending);
    return backup && join(folder, backup);
  });
}

/** Completes a change that was interrupted, and says so. */
export function finishInterrupted(folder: string): void {
  const text = readIfThere(folder, PENDING);
  if (text === undefined) return;
  explainingFaults(() => {
    const pending: Pending = JSON.parse(text);
    const editedSince = pending.files.filter(
      (file) => ![file.before, file.text].includes(readIfThere(folder, file.path)),
    );
    const later = backUp(folder, pending.label, editedSince);
    apply(folder, pending);
    console.log(`An interrupted command (${pending.label}) has now been completed.`);
    for (const backup of [pending.backup, later])
      if (backup)
        console.log(`The files that it replaced are in ${join(folder, backup)}`);
    console.log();
  });
}

function apply(folder: string, { files }: Pending): void {
  // Removals come first, since on some disks Format.ts and format.ts are one file.
  for (const { path, text } of files) if (text === undefined) remove(folder, path);
  for (const { path, text } of files)
    if (text !== undefined) writeWhole(folder, path, text);
  rmSync(join(folder, PENDING));
}

/** Each backup has a new number, so none is ever overwritten. */
function backUp(folder: string, label: string, files: FileChange[]): string | undefined {
  const present = files.filter(({ path }) => existsSync(join(folder, path)));
  if (present.length === 0) return undefined;
  mkdirSync(join(folder, BACKUPS), { recursive: true });
  const numbers = readdirSync(join(folder, BACKUPS)).map((name) => parseInt(name) || 0);
  const backup = `${BACKUPS}/${String(Math.max(0, ...numbers) + 1).padStart(3, "0")}-${label}`;
  mkdirSync(join(folder, backup));
  for (const { path } of present) {
    mkdirSync(dirname(join(folder, backup, path)), { recursive: true });
    copyFileSync(join(folder, path), join(folder, backup, path));
  }
  return backup;
}

function writeWhole(folder: string, path: string, text: string): void {
  const draft = join(folder, ".course", "draft");
  for (const file of [draft, join(folder, path)])
    mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, join(folder, path));
}

function remove(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  let parent = dirname(resolve(folder, path));
  for (; parent !== resolve(folder); parent = dirname(parent)) {
    if (!existsSync(parent) || readdirSync(parent).length > 0) return;
    rmdirSync(parent);
  }
}

function readIfThere(folder: string, path: string): string | undefined {
  return explainingFaults(() => readFileIn(folder, path));
}

function explainingFaults<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new CourseError(
      `${error.message}\nNothing is lost. Mend that, and run the command again.`,
    );
  }
}
