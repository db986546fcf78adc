import type { Config } from "../config/options/index.ts";
import { LINE_END, linesOf } from "../coverage/places.ts";
import type { ErrorInfo, TaskResult } from "../shared/results.ts";
import { planSuite } from "../suite/plan.ts";
import type { Suite } from "../suite/tasks.ts";
import type { FileEvent } from "../worker/protocol.ts";
import { collectFile, hasAssertions, parseFile, type TypeTask } from "./collect.ts";
import { type Diagnostic, NotChecked } from "./output.ts";

/** Gives each error to the innermost task around its place, or else to `root`. */
function layErrors(root: TypeTask, diagnostics: Diagnostic[], source: string): void {
  const { toOffset } = linesOf(source, LINE_END);
  function ownerOf(offset: number, task: TypeTask): TypeTask {
    const inner = task.tasks.findLast(
      ({ start, end }) => start <= offset && offset < end,
    );
    return inner ? ownerOf(offset, inner) : task;
  }
  for (const diagnostic of diagnostics) {
    const { line, column } = diagnostic.place!;
    const owner = ownerOf(toOffset({ line, column: column - 1 }), root);
    owner.errors.push(toTypeError(diagnostic));
  }
}

/** The results of a task and of all that is in it, with each suite after its tasks. */
function resultsOf(task: TypeTask, isInSkipped = false): TaskResult[] {
  const { type, path, plan, options } = task;
  const isSkipped = isInSkipped || Boolean(options.skip || options.todo);
  const doErrorsCount = plan === "run" || (type === "suite" && !isSkipped);
  const errors = doErrorsCount ? task.errors : [];
  const status = errors.length > 0 ? "failed" : STATUS_OF_PLAN[plan];
  const inner = task.tasks.flatMap((child) => resultsOf(child, isSkipped));
  return [...inner, { type, path, status, errors, duration: 0 }];
}

const STATUS_OF_PLAN = { run: "passed", skip: "skipped", todo: "todo" } as const;

export function toTypeError({ code, message, place }: Diagnostic): ErrorInfo {
  const frames = place ? [{ name: "", ...place }] : [];
  return {
    name: "TypeCheckError",
    message: `${message} (TS${code})`,
    frames,
    causes: [],
  };
}

function plainError(message: string, causes: ErrorInfo[] = []): ErrorInfo {
  return { name: "Error", message, frames: [], causes };
}

/** What a worker would have sent for this file, if errors of types were thrown. */
export function judgeFile(
  path: string,
  project: Config,
  found: Diagnostic[] | Error,
): FileEvent[] {
  const file = parseFile(path);
  const root = collectFile(file);
  if (found instanceof Error || (found.length === 0 && file.hasNoCheck))
    root.plan = "skip";
  else layErrors(root, found, file.source);
  // A plan depends only on the fields that the two kinds of task share.
  planSuite(root as unknown as Suite, project.testNamePattern);

  const results = resultsOf(root);
  const { errors } = results.pop()!;
  if (found instanceof Error) {
    const cause = found instanceof NotChecked && found.diagnostic;
    errors.push(plainError(found.message, cause ? [toTypeError(cause)] : []));
  } else if (file.fault && results.length === 0) {
    errors.push(plainError(file.fault));
  } else if (results.length === 0 && !hasAssertions(file) && !project.passWithNoTests) {
    errors.push(plainError("No test found in this file"));
  }
  if (!project.allowOnly && hasOnly(root))
    errors.push(plainError("Unexpected .only. Remove it, or run with --allowOnly."));
  return [
    ...results.map((result, rank) => ({ type: "task-end", result: { ...result, rank } })),
    ...errors.map((error) => ({ type: "error", error })),
  ] as FileEvent[];
}

const hasOnly = (task: TypeTask): boolean =>
  task.options.only || task.tasks.some(hasOnly);
