import type { AssertionState } from "../expect/state.ts";
import { attempt } from "./errors.ts";
import { closeState, openState } from "./running.ts";
import type { Hook, HookName, Suite, Task, TestContext } from "./tasks.ts";
import { withTimeout } from "./timeout.ts";

export function hooksOf(suites: Suite[], name: HookName): Hook[] {
  return suites.flatMap(({ hooks }) => hooks.filter((hook) => hook.name === name));
}

export interface TaskHooks {
  task: Task;
  before: Hook[];
  after: Hook[];
  context?: TestContext;
  defaultTimeout: number;
  errors: Error[];
}

/** Set-up stops at its first failure, and `body` is left out. Teardown never stops. */
export async function withHooks(
  taskHooks: TaskHooks,
  body: (state: AssertionState) => Promise<unknown>,
): Promise<void> {
  const { before, after, context, defaultTimeout, errors } = taskHooks;
  const call = ({ name, fn, timeout = defaultTimeout }: Hook): Promise<unknown> =>
    withTimeout(`The ${name} hook`, timeout, () => fn(context));

  const state = openState(taskHooks.task, errors);
  const cleanUps: Hook[] = [];
  await attempt(errors, async () => {
    for (const hook of before) {
      const returned = await call(hook);
      if (typeof returned === "function")
        cleanUps.push({ ...hook, fn: () => returned() });
    }
    await body(state);
  });
  for (const hook of [...cleanUps, ...after].toReversed()) {
    await attempt(errors, () => call(hook));
  }
  closeState(state);
}
