import type { Spec } from "../config/test-files.ts";
import { digest } from "../loader/cache.ts";
import { UsageError } from "../shared/errors.ts";
import type { ShardInfo } from "../shared/results.ts";

/** This machine's share of the files. It depends on nothing but their names. */
export function takeShard(specs: Spec[], text = "1/1"): [Spec[], ShardInfo] {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text)
    ? text.split("/").map(Number)
    : [];
  if (index < 1 || index > count)
    throw new UsageError(`--shard needs a part and a total, such as 2/3, not "${text}"`);

  // By hash, so that a folder of slow files is spread out.
  const keys = specs.map(({ project, name }) => digest(`${project.name}:${name}`));
  const sorted = keys.toSorted();
  const mine = new Set(sorted.filter((_, place) => place % count === index - 1));
  return [
    specs.filter((_, at) => mine.has(keys[at]!)),
    { index, count, suite: digest(sorted.join()) },
  ];
}
