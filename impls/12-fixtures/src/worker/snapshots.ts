import { readFileSync, rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { SnapshotSummary } from "../results.ts";
import { type InlineTarget, writeInline } from "../snapshot/inline.ts";
import { useSession } from "../snapshot/matchers.ts";
import { parseSnapFile, printSnapFile } from "../snapshot/snap-file.ts";
import { SnapshotStore, type UpdateMode } from "../snapshot/store.ts";
import { readText, writeAtomically } from "./disk.ts";
import { parseStack } from "./stack.ts";

/** Connects one test file's store with the disk. */
export class FileSnapshots {
  readonly store: SnapshotStore;
  readonly #testPath: string;
  readonly #testSource: Buffer;
  readonly #snapPath: string;
  readonly #snapText: string;

  constructor(testPath: string, mode: UpdateMode) {
    this.#testPath = testPath;
    this.#testSource = readFileSync(testPath);
    this.#snapPath = join(
      dirname(testPath),
      "__snapshots__",
      `${basename(testPath)}.snap`,
    );
    this.#snapText = readText(this.#snapPath) ?? "";
    this.store = new SnapshotStore(mode, parseSnapFile(this.#snapPath, this.#snapText));
    useSession({
      store: this.store,
      locate: (site) =>
        parseStack(site.stack ?? "")[0] ?? { file: testPath, line: 0, column: 0 },
      readFile: (relativePath) => {
        const path = resolve(dirname(testPath), relativePath);
        if (path === this.#snapPath)
          throw new Error(`${path} is kept for toMatchSnapshot`);
        return { path, text: readText(path) };
      },
    });
  }

  /** Call this only when every test of the file has ended. */
  save(): SnapshotSummary {
    const { mode, writes, failures } = this.store;
    const unused = this.store.obsoleteKeys();
    const [obsolete, removed] = mode === "all" ? [[], unused] : [unused, []];
    this.#saveEntries(removed);
    this.#saveInline();
    for (const { target, text } of writes)
      if (target.kind === "file") writeAtomically(target.path, text);
    const written = writes.filter(({ isNew }) => isNew).length;
    return {
      written,
      updated: writes.length - written,
      failed: failures,
      removed: removed.length,
      obsolete,
    };
  }

  #saveEntries(removed: string[]): void {
    const { entries, writes } = this.store;
    const changes = writes.flatMap(({ target, text }) =>
      target.kind === "entry" ? { ...target, text } : [],
    );
    if (changes.length + removed.length === 0) return;
    for (const { key, text } of changes) entries.set(key, text);
    for (const key of removed) entries.delete(key);
    if (entries.size === 0) return rmSync(this.#snapPath);
    const text = printSnapFile(entries);
    writeAtomically(
      this.#snapPath,
      this.#snapText.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text,
    );
  }

  #saveInline(): void {
    const byFile = new Map<string, [InlineTarget, string][]>();
    for (const { target, text } of this.store.writes) {
      if (target.kind === "inline")
        byFile.set(target.file, [...(byFile.get(target.file) ?? []), [target, text]]);
    }
    for (const [file, snapshots] of byFile) {
      if (file === this.#testPath && !readFileSync(file).equals(this.#testSource)) {
        throw new Error(
          `${file} was edited during the run, so no inline snapshot was written`,
        );
      }
      const [, mark, source] = /^(\uFEFF?)(.*)/s.exec(readText(file)!)!;
      writeAtomically(file, mark + writeInline(file, source!, snapshots));
    }
  }
}
