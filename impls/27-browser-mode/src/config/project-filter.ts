import picomatch from "picomatch";
import { UsageError } from "../shared/errors.ts";
import type { Config } from "./options/index.ts";

function matches(name: string, pattern: string): boolean {
  return (
    name === pattern ||
    picomatch.isMatch(name, pattern || "/", { bash: true, nocase: true })
  );
}

/** The values of --project may have a * in them, or a ! before them. */
export function passesProjectFilter(name: string, patterns: string[] = []): boolean {
  const wanted = patterns.filter((each) => !each.startsWith("!"));
  if (patterns.some((each) => each.startsWith("!") && matches(name, each.slice(1))))
    return false;
  return wanted.length === 0 || wanted.some((each) => matches(name, each));
}

export function filterProjects(projects: Config[], patterns: string[] = []): Config[] {
  const names = projects.map(({ name }) => name ?? "");
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice)
    throw new UsageError(`Two projects are named "${twice}". Give one a test.name.`);
  if (names.length === 0) throw new UsageError("test.projects matches no project");
  const unknown = patterns.find(
    (each) => !each.startsWith("!") && !names.some((name) => matches(name, each)),
  );
  if (unknown !== undefined)
    throw new UsageError(
      `No project matches "${unknown}". There are: ${names.join(", ")}`,
    );
  return projects.filter(({ name = "" }) => passesProjectFilter(name, patterns));
}
