import { withBase } from "vitepress";

/** Fetches one of the files that data-files.ts makes. */
export async function fetchData<T>(name: string): Promise<T> {
  const response = await fetch(withBase(`/data/${name}.json`));
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return response.json();
}
