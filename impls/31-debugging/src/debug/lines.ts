import type { Frame } from "../shared/results.ts";
import type { Suite, Task } from "../suite/tasks.ts";

/** The lines that the command has named in one test file. */
export interface LineFilter {
  /** With links followed, as a stack has it. */
  file: string;
  lines: number[];
}

/** Skips every test but those that are declared at the lines, or in a suite that is. */
export function chooseByLine(
  root: Suite,
  { file, lines }: LineFilter,
  parse: (stack: string) => Frame[],
): void {
  const unmatched = new Set(lines);
  /** Gives whether the task is named, or holds one that is. */
  function visit(task: Task, isInNamed: boolean): boolean {
    const frame = parse(String(task.site?.stack)).find((each) => each.file === file);
    const isNamed = frame !== undefined && lines.includes(frame.line);
    if (isNamed) unmatched.delete(frame.line);
    const children = task.type === "suite" ? task.tasks : [];
    const found = children.map((child) => visit(child, isInNamed || isNamed));
    const isWanted = isNamed || found.includes(true);
    task.options.only = false;
    if (isWanted || !isInNamed) task.options.skip = !isWanted;
    return isWanted;
  }
  for (const task of root.tasks) visit(task, false);
  if (unmatched.size > 0)
    throw new Error(
      `No test or suite is declared at line ${[...unmatched].join(" or ")}`,
    );
}
