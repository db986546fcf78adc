import { reactive, ref } from "vue";
import type { PlaygroundData } from "./data.ts";
import { HOME } from "./runtime/protocol.ts";

/** The stage's files, with the reader's edits on top. The browser keeps the edits. */
export class Workspace {
  readonly edits = reactive(new Map<string, string>());
  /** False once the browser has refused to keep an edit. */
  readonly isSaved = ref(true);
  readonly #originals: Map<string, string>;
  readonly #prefix: string;

  constructor({ stage, files }: PlaygroundData) {
    this.#originals = new Map(Object.entries(files));
    // A key for each file, so that two tabs do not undo each other's work.
    this.#prefix = `runlet-playground:${stage}:`;
    this.#withStorage((storage) => {
      for (const [key, text] of Object.entries(storage))
        if (key.startsWith(this.#prefix))
          this.edits.set(key.slice(this.#prefix.length), text);
    });
  }

  paths(): string[] {
    return [...new Set([...this.#originals.keys(), ...this.edits.keys()])].sort();
  }

  isOriginal(path: string): boolean {
    return this.#originals.has(path);
  }

  read(path: string): string | undefined {
    return this.edits.get(path) ?? this.#originals.get(path);
  }

  write(path: string, text: string): void {
    if (text === this.#originals.get(path)) return this.reset(path);
    this.edits.set(path, text);
    this.#withStorage((storage) => storage.setItem(this.#prefix + path, text));
  }

  /** Puts back the stage's own text. A file that the stage does not have is removed. */
  reset(path: string): void {
    this.edits.delete(path);
    this.#withStorage((storage) => storage.removeItem(this.#prefix + path));
  }

  /** Every file by its absolute path, for a worker. */
  toDisk({ withEdits = true } = {}): Map<string, string> {
    const files = [...this.#originals, ...(withEdits ? this.edits : [])];
    return new Map(files.map(([path, text]) => [`${HOME}/${path}`, text]));
  }

  /** Keeps what a run wrote, such as snapshots, unless the file was edited meanwhile. */
  keep(written: Map<string, string | undefined>, before: Map<string, string>): void {
    for (const [absolute, text] of written) {
      const path = absolute.slice(HOME.length + 1);
      if (!absolute.startsWith(`${HOME}/`) || this.read(path) !== before.get(absolute))
        continue;
      // A file of the stage cannot be taken away, so it is left empty.
      if (text !== undefined || this.isOriginal(path)) this.write(path, text ?? "");
      else this.reset(path);
    }
  }

  #withStorage(use: (storage: Storage) => void): void {
    try {
      use(localStorage);
    } catch {
      this.isSaved.value = false;
    }
  }
}
