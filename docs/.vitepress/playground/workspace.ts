import { reactive, ref } from "vue";
import type { Source } from "./data.ts";
import { HOME } from "./runtime/protocol.ts";
import type { Shelf } from "./shelf.ts";
import type { Version } from "./versions.ts";

/** A file in here is not shown. It lists other files, and goes when one of them is reset. */
export const NOTES = ".notes/";

/** One version of the stage's files, with the reader's edits on top. The browser keeps the edits. */
export class Workspace<S extends Source = Source> {
  readonly edits = reactive(new Map<string, string>());
  /** False once the browser has refused to keep an edit. */
  readonly isSaved = ref(true);
  readonly version: Version<S>;
  readonly #originals: Map<string, string>;
  readonly #shelf: Shelf<S>;

  constructor(shelf: Shelf<S>, version: Version<S>) {
    this.version = version;
    this.#originals = new Map(Object.entries(version.source.files));
    this.#shelf = shelf;
    for (const [path, text] of shelf.edits(version.id)) this.edits.set(path, text);
  }

  paths(): string[] {
    const paths = new Set([...this.#originals.keys(), ...this.edits.keys()]);
    return [...paths].filter((path) => !path.startsWith(NOTES)).sort();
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
    this.#save(() => this.#shelf.write(this.version.id, this.version.source, path, text));
  }

  /** Puts back the stage's own text. A file that the stage does not have is removed. */
  reset(path: string): void {
    this.edits.delete(path);
    this.#save(() => this.#shelf.remove(this.version.id, path));
    for (const [note, text] of this.edits)
      if (note.startsWith(NOTES) && text.split("\n").includes(path)) this.reset(note);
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

  #save(change: () => void): void {
    try {
      change();
    } catch {
      this.isSaved.value = false;
    }
  }
}
