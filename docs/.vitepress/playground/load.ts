import { fetchData } from "../theme/fetch-data.ts";
import type { LessonSource, PlaygroundData, Source } from "./data.ts";
import { Desk } from "./desk.ts";
import { lessonShelf } from "./progress.ts";
import { Shelf } from "./shelf.ts";
import { loadVersions } from "./versions.ts";

/** Fetches the finished stage, and finds the edits to it that this browser holds. */
export async function loadStage(number: string): Promise<Desk> {
  const data = await fetchData<PlaygroundData>(`playground/${number}`);
  const shelf = new Shelf(data.stage);
  const today = { id: data.version, source: data.source };
  const versions = await loadVersions(shelf, today, () =>
    fetchData<Source>(`first-release/${data.stage}`),
  );
  return new Desk(data, shelf, versions);
}

const lessons = new Map<string, Promise<Desk<LessonSource>>>();

/** The same for the stage with its blanks. All the steps on a page share one desk. */
export function loadLesson(number: string): Promise<Desk<LessonSource>> {
  if (!lessons.has(number)) lessons.set(number, fetchLesson(number));
  return lessons.get(number)!;
}

/** On the next visit the edits are read afresh, since another tab may have changed them. */
export function leaveLesson(number: string): void {
  lessons.delete(number);
}

async function fetchLesson(number: string): Promise<Desk<LessonSource>> {
  const data = await fetchData<PlaygroundData>(`playground/${number}`);
  const { steps, blanks, version } = data.lesson!;
  const { files } = data.source;
  const answers = Object.fromEntries(
    Object.keys(blanks).map((path) => [path, files[path]!]),
  );
  const source = { ...data.source, files: { ...files, ...blanks }, steps, answers };
  const shelf = lessonShelf(number);
  return new Desk(data, shelf, await loadVersions(shelf, { id: version, source }));
}
