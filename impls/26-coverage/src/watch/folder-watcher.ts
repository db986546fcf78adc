import { type FSWatcher, lstatSync, readdirSync, watch } from "node:fs";
import { join, sep } from "node:path";

const IGNORED = /^(node_modules|\.git)$/;

/** Watches folders and not files, since an editor may save by replacing the file. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: (path: string) => void;

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  /** With `isNew`, what is in it already counts as changed: it may have been moved here. */
  addTree(folder: string, isNew = false): void {
    this.add(folder);
    for (const entry of ifAccessible(() =>
      readdirSync(folder, { withFileTypes: true }),
    ) ?? []) {
      const path = join(folder, entry.name);
      if (IGNORED.test(entry.name)) continue;
      if (entry.isDirectory()) this.addTree(path, isNew);
      else if (isNew) this.#onChange(path);
    }
  }

  add(folder: string): void {
    if (this.#watchers.has(folder)) return;
    const watcher = ifAccessible(() =>
      watch(folder, (event, name) => {
        if (!name || IGNORED.test(name)) return;
        const path = join(folder, name);
        // A folder of this name may have gone, and another may have taken its place.
        if (event === "rename") this.close(path);
        if (event === "rename" && ifAccessible(() => lstatSync(path))?.isDirectory())
          this.addTree(path, true);
        this.#onChange(path);
      }),
    );
    if (watcher)
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.close(folder)),
      );
  }

  /** Stops watching at and below a path, or everywhere. */
  close(path?: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (path && !(folder + sep).startsWith(path + sep)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }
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
