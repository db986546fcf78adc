import type { Source } from "./data.ts";
import { FIRST_RELEASE, type Shelf } from "./shelf.ts";

// An edit is a whole file, and fits only the source that it was made on. So each version
// of a stage's source has edits of its own, and opens with them.

export interface Version<S extends Source = Source> {
  id: string;
  source: S;
  /** When the reader first edited it, if that is known. */
  date?: string;
}

/**
 * Today's version, and then each earlier one that the reader has edits on, newest first.
 * Edits that fit today's source are moved to it.
 */
export async function loadVersions<S extends Source>(
  shelf: Shelf<S>,
  today: Version<S>,
  fetchFirstRelease?: () => Promise<S>,
): Promise<Version<S>[]> {
  const earlier: Version<S>[] = [];
  for (const id of shelf.versions().filter((each) => each !== today.id)) {
    const copy =
      id === FIRST_RELEASE && fetchFirstRelease
        ? { source: await fetchFirstRelease() }
        : shelf.copy(id);
    // With no copy of their source, the edits can still be read on top of today's.
    const version = { id, source: today.source, ...copy };
    if (!copy || !carryOver(shelf, version, today)) earlier.push(version);
  }
  return [today, ...earlier.sort((a, b) => (b.date ?? "").localeCompare(a.date ?? ""))];
}

/** Returns whether the edits were moved. */
function carryOver<S extends Source>(
  shelf: Shelf<S>,
  from: Version<S>,
  today: Version<S>,
): boolean {
  const edits = shelf.edits(from.id);
  // A reader who has work on both chose to keep the two apart.
  if (shelf.edits(today.id).size > 0 || !fits(edits, from.source, today.source))
    return false;
  try {
    for (const [path, text] of edits) shelf.write(today.id, today.source, path, text);
  } catch {
    // The storage is full, so the edits stay where they are.
    for (const path of edits.keys()) shelf.remove(today.id, path);
    if (shelf.chosen() === today.id) shelf.choose(from.id);
    return false;
  }
  for (const path of edits.keys()) shelf.remove(from.id, path);
  return true;
}

/** Edits fit if no file has changed in the folders that they are in or import from. */
function fits(edits: Map<string, string>, before: Source, today: Source): boolean {
  const folderOf = (path: string): string => path.split("/")[0]!;
  const folders = new Set([...edits.keys()].map(folderOf));
  // What src/index.ts exports is the runner's API, which every version keeps.
  const imports = /["']\.\.?\/(?:\.\.\/)*(?!src\/index\b)(\w[\w.-]*)/g;
  for (const text of edits.values())
    for (const [, folder] of text.matchAll(imports)) folders.add(folder!);
  return [...Object.keys(before.files), ...edits.keys()]
    .filter((path) => folders.has(folderOf(path)))
    .every((path) => before.files[path] === today.files[path]);
}
