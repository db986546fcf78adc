import picomatch from "picomatch";
import { UsageError } from "../shared/errors.ts";
import type { Config } from "./options/index.ts";

/** An instance of a browser also answers to the name of its `parent` project. */
function matches(name: string, pattern: string, parent?: string): boolean {
  return (
    name === pattern ||
    parent === pattern ||
    picomatch.isMatch(name, pattern || "/", { bash: true, nocase: true })
  );
}

/** The values of --project may have a * in them, or a ! before them. */
export function passesProjectFilter(
  name: string,
  patterns: string[] = [],
  parent?: string,
): boolean {
  const wanted = patterns.filter((each) => !each.startsWith("!"));
  if (
    patterns.some((each) => each.startsWith("!") && matches(name, each.slice(1), parent))
  )
    return false;
  return wanted.length === 0 || wanted.some((each) => matches(name, each, parent));
}

export function filterProjects(projects: Config[], patterns: string[] = []): Config[] {
  const names = projects.map(({ name }) => name ?? "");
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice)
    throw new UsageError(`Two projects are named "${twice}". Give one a test.name.`);
  if (names.length === 0) throw new UsageError("test.projects matches no project");
  const unknown = patterns.find(
    (each) =>
      !each.startsWith("!") &&
      !projects.some(({ name = "", browser }) => matches(name, each, browser?.parent)),
  );
  if (unknown !== undefined)
    throw new UsageError(
      `No project matches "${unknown}". There are: ${names.join(", ")}`,
    );
  return projects.filter(({ name = "", browser }) =>
    passesProjectFilter(name, patterns, browser?.parent),
  );
}
