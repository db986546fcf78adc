import { fullName, type Suite, type Task } from "./tasks.ts";

/** Sets the plan of every task below the suite. */
export function planSuite(suite: Suite, namePattern?: RegExp): void {
  const focused = new Set(suite.tasks.filter(containsOnly));
  for (const task of suite.tasks) {
    const isFilteredOut =
      task.type === "test" && namePattern?.test(fullName(task)) === false;
    const isLeftOut = isFilteredOut || (focused.size > 0 && !focused.has(task));
    const own = ownPlan(task, isLeftOut);
    task.plan = own === "run" ? suite.plan : own;
    if (task.type === "suite") planSuite(task, namePattern);
  }
  // With nothing to run, its hooks must not run either.
  const isIdle =
    suite.tasks.length > 0 && suite.tasks.every(({ plan }) => plan !== "run");
  if (suite.plan === "run" && isIdle) suite.plan = "skip";
}

/** Numbers the tasks as written, each suite after its tasks. Returns the next number. */
export function rankTasks(task: Task, first = 0): number {
  const children = task.type === "suite" ? task.tasks : [];
  task.rank = children.reduce((next, child) => rankTasks(child, next), first);
  return task.rank + 1;
}

function ownPlan({ options, fn }: Task, isLeftOut: boolean): Task["plan"] {
  if (options.skip && !options.only) return "skip";
  if (options.todo || !fn) return "todo";
  return isLeftOut ? "skip" : "run";
}

function containsOnly(task: Task): boolean {
  return (
    Boolean(task.options.only) || (task.type === "suite" && task.tasks.some(containsOnly))
  );
}
