import { resolve } from "node:path";
import type { Spec } from "../config/test-files.ts";
import { UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";

/** Only the end is read, since C:\ has a colon too. A column, as in a report, is ignored. */
const WITH_LINE = /^(.+?):(\d+)(-\d+)?(?::\d+)?$/;

export function hasLine(filter: string): boolean {
  return WITH_LINE.test(filter);
}

/** The lines that such filters name in each file. A line needs the file's whole path. */
export function findLines(
  filters: string[],
  specs: Spec[],
  root: string,
): Map<Spec, number[]> {
  const found = new Map<Spec, number[]>();
  for (const filter of filters) {
    const [, name = "", line, range] = WITH_LINE.exec(filter)!;
    if (range)
      throw new UsageError(`${filter} names a range. Give each line on its own.`);
    const named = [resolve(name), resolve(root, name)]
      .map((each) => realPath(each))
      .map((real) => specs.filter(({ path }) => realPath(path) === real))
      .find((matches) => matches.length > 0);
    if (!named)
      throw new UsageError(
        `${name} is not a test file. A line needs the file's whole path.`,
      );
    if (named.some(({ isTypeTest }) => isTypeTest))
      throw new UsageError(
        `A line cannot choose among the type tests of ${name}. Use -t, or --no-typecheck.`,
      );
    for (const spec of named) found.set(spec, [...(found.get(spec) ?? []), Number(line)]);
  }
  return found;
}
