import { digest } from "ohash";
import type { Source } from "./data.ts";

// Readers' browsers hold these keys, so their names and their contents must stay readable.
//
//   runlet-playground:NAME:PATH             an edit to the source of the first release
//   runlet-playground@VERSION:NAME:PATH     an edit to any later source
//   runlet-playground-source@VERSION:NAME   a copy of that source, while it has edits
//   runlet-playground-text:HASH             a file of such copies, which share most files
//   runlet-playground-open:NAME             the version that the reader last worked on

/** The first release kept no copy of its source, so the site serves one. */
export const FIRST_RELEASE = "";

const COPY = "runlet-playground-source@";
const TEXT = "runlet-playground-text:";

export interface Copy<S extends Source = Source> {
  source: S;
  /** When it was first edited, in ISO form. */
  date: string;
}

/** What a browser keeps for one playground. A write throws if the browser refuses it. */
export class Shelf<S extends Source = Source> {
  readonly #name: string;
  readonly #storage: () => Storage;

  /** The storage is asked for at each use, since even asking can throw. */
  constructor(name: string, storage = (): Storage => localStorage) {
    this.#name = name;
    this.#storage = storage;
  }

  /** The versions that have edits. */
  versions(): string[] {
    const versions = this.#entries().flatMap(([key]) => {
      const version = /^runlet-playground@(\w+):/.exec(key)?.[1] ?? FIRST_RELEASE;
      return key.startsWith(this.#prefix(version)) ? [version] : [];
    });
    return [...new Set(versions)];
  }

  edits(version: string): Map<string, string> {
    const prefix = this.#prefix(version);
    const entries = this.#entries().filter(([key]) => key.startsWith(prefix));
    return new Map(entries.map(([key, text]) => [key.slice(prefix.length), text]));
  }

  /** Undefined if the copy is missing or damaged. */
  copy(version: string): Copy<S> | undefined {
    try {
      const storage = this.#storage();
      const copy = JSON.parse(storage.getItem(this.#copyKey(version))!);
      const { files } = copy.source;
      for (const path in files) files[path] = storage.getItem(TEXT + files[path]);
      return Object.values(files).includes(null) ? undefined : copy;
    } catch {
      return undefined;
    }
  }

  write(version: string, source: S, path: string, text: string): void {
    const storage = this.#storage();
    // The edit first: if there is room for only one of the two, it is the one to keep.
    storage.setItem(this.#prefix(version) + path, text);
    this.choose(version);
    if (version === FIRST_RELEASE || storage.getItem(this.#copyKey(version))) return;
    const files: Source["files"] = {};
    for (const [name, original] of Object.entries(source.files)) {
      files[name] = digest(original);
      storage.setItem(TEXT + files[name], original);
    }
    const copy: Copy<S> = {
      source: { ...source, files },
      date: new Date().toISOString(),
    };
    storage.setItem(this.#copyKey(version), JSON.stringify(copy));
  }

  remove(version: string, path: string): void {
    const storage = this.#storage();
    storage.removeItem(this.#prefix(version) + path);
    if (this.edits(version).size > 0) return;
    storage.removeItem(this.#copyKey(version));
    const entries = this.#entries();
    const copies = entries.filter(([key]) => key.startsWith(COPY)).join();
    for (const [key] of entries)
      if (key.startsWith(TEXT) && !copies.includes(key.slice(TEXT.length)))
        storage.removeItem(key);
  }

  chosen(): string {
    return new Map(this.#entries()).get(this.#choiceKey()) ?? FIRST_RELEASE;
  }

  choose(version: string): void {
    this.#storage().setItem(this.#choiceKey(), version);
  }

  /** A key for each file, so that two tabs do not undo each other's work. */
  #prefix(version: string): string {
    return `runlet-playground${version && `@${version}`}:${this.#name}:`;
  }

  #copyKey(version: string): string {
    return `${COPY}${version}:${this.#name}`;
  }

  #choiceKey(): string {
    return `runlet-playground-open:${this.#name}`;
  }

  #entries(): [string, string][] {
    try {
      return Object.entries(this.#storage());
    } catch {
      return [];
    }
  }
}
