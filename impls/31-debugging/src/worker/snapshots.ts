import { readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readText, writeAtomically, writeKeepingStyle } from "../shared/disk.ts";
import { exactPath, realPath } from "../shared/paths.ts";
import type { SnapshotSummary } from "../shared/results.ts";
import { writeInline } from "../snapshot/inline.ts";
import { useSnapshotSession } from "../snapshot/matchers.ts";
import { parseSnapFile, printSnapFile } from "../snapshot/snap-file.ts";
import {
  type InlineTarget,
  type SnapshotChanges,
  SnapshotStore,
  type SnapshotWrite,
  type UpdateMode,
} from "../snapshot/store.ts";
import { parseStack } from "./stack.ts";

/** Connects one test file's store with the disk. */
export class FileSnapshots {
  readonly store: SnapshotStore;
  readonly #testPath: string;
  readonly #testSource: Buffer;
  readonly #snapPath: string;

  constructor(testPath: string, mode: UpdateMode, snapPath?: string) {
    this.#testPath = testPath;
    this.#testSource = readFileSync(testPath);
    this.#snapPath =
      snapPath ?? join(dirname(testPath), "__snapshots__", `${basename(testPath)}.snap`);
    const entries = parseSnapFile(this.#snapPath, readText(this.#snapPath) ?? "");
    this.store = new SnapshotStore(mode, entries);
    useSnapshotSession({
      store: this.store,
      locate: (site) =>
        parseStack(site.stack ?? "")[0] ?? { file: testPath, line: 0, column: 0 },
      readFile: (relativePath) => this.readFile(relativePath),
    });
  }

  readFile(relativePath: string): { path: string; text: string | undefined } {
    const path = exactPath(dirname(this.#testPath), relativePath);
    if (path === this.#snapPath) throw new Error(`${path} is kept for toMatchSnapshot`);
    return { path, text: readText(path) };
  }

  save({ writes, failures, unused }: SnapshotChanges): SnapshotSummary {
    const [obsolete, removed] = this.store.mode === "all" ? [[], unused] : [unused, []];
    // This can be refused, so it comes before anything else is changed.
    this.#saveInline(writes);
    this.#saveEntries(writes, removed);
    for (const { target, text } of writes)
      if (target.kind === "file") writeKeepingStyle(target.path, text);
    const written = writes.filter(({ isNew }) => isNew).length;
    return {
      written,
      updated: writes.length - written,
      failed: failures,
      removed: removed.length,
      obsolete,
    };
  }

  #saveEntries(writes: SnapshotWrite[], removed: string[]): void {
    const { entries } = this.store;
    const changes = writes.flatMap(({ target, text }) =>
      target.kind === "entry" ? { ...target, text } : [],
    );
    if (changes.length + removed.length === 0) return;
    for (const { key, text } of changes) entries.set(key, text);
    for (const key of removed) entries.delete(key);
    if (entries.size === 0) return rmSync(this.#snapPath);
    writeKeepingStyle(this.#snapPath, printSnapFile(entries));
  }

  #saveInline(writes: SnapshotWrite[]): void {
    const byFile = new Map<string, [InlineTarget, string][]>();
    for (const { target, text } of writes) {
      if (target.kind === "inline")
        byFile.set(target.file, [...(byFile.get(target.file) ?? []), [target, text]]);
    }
    for (const [file, snapshots] of byFile) {
      const current = readText(file)!;
      const isTest = file === realPath(this.#testPath);
      const tested = isTest ? this.#testSource.toString() : current;
      const [, mark, source] = /^(\uFEFF?)(.*)/s.exec(tested)!;
      const edited = mark + writeInline(file, source!, snapshots);
      // Another run of this file may have written just the same, which is no conflict.
      if (current !== tested && current !== edited) {
        throw new Error(
          `${file} was edited during the run, so no inline snapshot was written`,
        );
      }
      writeAtomically(file, edited);
    }
  }
}
