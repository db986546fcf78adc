export interface Choice {
  from: string;
  to: string;
  /** The file that was opened last. */
  file?: string;
}

/** A stage that is missing or unknown gives way to the neighbour of the other. */
export function readChoice(search: string, numbers: string[]): Choice {
  const query = new URLSearchParams(search);
  const indexOf = (name: string): number =>
    numbers.indexOf(query.get(name)?.padStart(2, "0") ?? "");
  let [from, to] = [indexOf("from"), indexOf("to")];
  if (to < 0) to = Math.min(Math.max(from, 0) + 1, numbers.length - 1);
  if (from < 0) from = Math.max(to - 1, 0);
  return { from: numbers[from]!, to: numbers[to]!, file: query.get("file") ?? undefined };
}

export function writeChoice({ from, to, file }: Choice): string {
  const query = new URLSearchParams({ from, to, ...(file && { file }) });
  return `?${query}`.replaceAll("%2F", "/");
}
