import { type FileResult, titleOf } from "../shared/results.ts";

/** A new worker takes about as long as this many small files do in an old one. */
const COST_IN_FILES = 20;

/** Says nothing of a few. It goes by counts, so that two runs of a suite say the same. */
export function describeReplaced(files: FileResult[]): string | undefined {
  const dirty = files.filter(({ costWorker }) => costWorker);
  if (dirty.length < 3 || dirty.length * COST_IN_FILES < files.length) return undefined;
  const byCause = new Map<unknown, FileResult[]>();
  for (const file of dirty)
    byCause.set(file.costWorker, [...(byCause.get(file.costWorker) ?? []), file]);
  const most = [...byCause.values()].reduce((a, b) => (b.length > a.length ? b : a));
  const example = most[0]!;
  return (
    `${dirty.length} workers were replaced, ${most.length} because a file ` +
    `${example.costWorker}, as ${titleOf(example, [])} did`
  );
}
