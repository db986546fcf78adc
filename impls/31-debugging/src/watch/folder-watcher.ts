import { type Dirent, type FSWatcher, lstatSync, readdirSync, watch } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { ignoredFolders } from "../graph/git.ts";

const NEVER_WATCHED = /^(node_modules|\.git|\.venv)$/;

/** Watches folders and not files, since an editor may save by replacing the file. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #ignored = new Set<string>();
  readonly #needed = new Set<string>();
  readonly #onChange: (path: string) => void;
  /** If so, git's opinion of what is inside says nothing. */
  #isRootIgnored = false;

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  addRoot(root: string): void {
    if (this.#watchers.has(root)) return;
    for (const folder of ignoredFolders(root)) this.#ignored.add(folder);
    this.#isRootIgnored ||= this.#ignored.has(root);
    this.#addTree(root, false);
  }

  /** Watches a folder, and the folders below it. */
  #addTree(folder: string, isNew: boolean): void {
    this.#add(folder);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (this.#isSkipped(path)) continue;
      if (entry.isDirectory()) this.#addTree(path, isNew);
      else if (isNew) this.#onChange(path);
    }
  }

  /** Something has happened to this path, in a folder that is watched. */
  #onEvent(event: "rename" | "change", path: string): void {
    if (event === "rename") {
      this.#close(path);
      if (isFolder(path)) this.#addNewFolder(path);
    }
    this.#onChange(path);
  }

  #addNewFolder(folder: string): void {
    for (const each of ignoredFolders(folder)) this.#ignored.add(each);
    if (!this.#isSkipped(folder)) return this.#addTree(folder, true);
    for (const file of this.#needed)
      if (file.startsWith(folder + sep)) this.#onChange(file);
  }

  #isSkipped(path: string): boolean {
    return (
      NEVER_WATCHED.test(basename(path)) ||
      (this.#ignored.has(path) && !this.#isRootIgnored)
    );
  }

  /** What the tests depend on is watched wherever it is, and before it exists. */
  addNeeded(file: string): void {
    this.#needed.add(file);
    let folder = dirname(file);
    while (!this.#add(folder) && folder !== dirname(folder)) folder = dirname(folder);
  }

  /** It may be a folder that holds such a file. A missing file is known by its stem. */
  isNeeded(path: string): boolean {
    return [...this.#needed].some(
      (file) => path.startsWith(file) || file.startsWith(path + sep),
    );
  }

  /** Watches one folder, and says whether it could. */
  #add(folder: string): boolean {
    if (this.#watchers.has(folder)) return true;
    const watcher = ifAccessible(() =>
      watch(folder, (event, name) => {
        if (name && !NEVER_WATCHED.test(name)) this.#onEvent(event, join(folder, name));
      }).on("error", () => this.#close(folder)),
    );
    if (watcher) this.#watchers.set(folder, watcher);
    return watcher !== undefined;
  }

  /** Stops watching at and below a path. */
  #close(path: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!(folder + sep).startsWith(path + sep)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }
}

function entriesOf(folder: string): Dirent[] {
  return ifAccessible(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

function isFolder(path: string): boolean {
  return ifAccessible(() => lstatSync(path).isDirectory()) ?? false;
}

/** Anything may be deleted or locked as we look. Running out of watchers is still an error. */
function ifAccessible<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|EACCES|EPERM|EBUSY)$/.test(Object(error).code))
      return undefined;
    throw error;
  }
}
