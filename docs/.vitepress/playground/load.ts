import { fetchData } from "../theme/fetch-data.ts";
import type { PlaygroundData, Source } from "./data.ts";
import { Shelf } from "./shelf.ts";
import { loadVersions, type Version } from "./versions.ts";

export interface Loaded {
  data: PlaygroundData;
  shelf: Shelf;
  versions: Version[];
}

/** Fetches a stage, and finds the work on it that this browser holds. */
export async function load(number: string): Promise<Loaded> {
  const data = await fetchData<PlaygroundData>(`playground/${number}`);
  const shelf = new Shelf(data.stage);
  const today = { id: data.version, source: data.source };
  const versions = await loadVersions(shelf, today, () =>
    fetchData<Source>(`first-release/${data.stage}`),
  );
  return { data, shelf, versions };
}
