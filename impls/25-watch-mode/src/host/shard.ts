import type { Spec } from "../config/test-files.ts";
import { digest } from "../loader/cache.ts";
import { UsageError } from "../shared/errors.ts";
import type { ShardInfo } from "../shared/results.ts";

/** This machine's share of the files. It depends on nothing but their names. */
export function takeShard(specs: Spec[], text = "1/1"): [Spec[], ShardInfo] {
  const [index, count] = parseShard(text);
  const sorted = specs.map(keyOf).sort();
  const mine = new Set(sorted.filter((_, place) => place % count === index - 1));
  const share = specs.filter((spec) => mine.has(keyOf(spec)));
  return [share, { index, count, suite: digest(sorted.join()) }];
}

/** For a run that is not split. Few ask for its hash, which would slow every start. */
export function takeAll(specs: Spec[]): [Spec[], ShardInfo] {
  const whole = {
    index: 1,
    count: 1,
    get suite() {
      return takeShard(specs)[1].suite;
    },
  };
  return [specs, whole];
}

function parseShard(text: string): [index: number, count: number] {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text)
    ? text.split("/").map(Number)
    : [];
  if (index < 1 || index > count)
    throw new UsageError(`--shard needs a part and a total, such as 2/3, not "${text}"`);
  return [index, count];
}

/** A hash, so that a folder of slow files is spread out. */
function keyOf({ project, name }: Spec): string {
  return digest(`${project.name}:${name}`);
}
