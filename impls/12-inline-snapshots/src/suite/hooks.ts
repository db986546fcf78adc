import { Ledger } from "../expect/ledger.ts";
import { attempt, noteError } from "./errors.ts";
import type { Hook, HookName, Suite, Task, TestContext } from "./tasks.ts";
import { withTimeout } from "./timeout.ts";

export function hooksOf(suites: Suite[], name: HookName): Hook[] {
  return suites.flatMap(({ hooks }) => hooks.filter((hook) => hook.name === name));
}

export interface Bracket {
  task: Task;
  before: Hook[];
  after: Hook[];
  context?: TestContext;
  defaultTimeout: number;
  errors: Error[];
}

/** Set-up stops at its first failure, and `body` is left out. Teardown never stops. */
export async function withHooks(
  bracket: Bracket,
  body: (ledger: Ledger) => Promise<unknown>,
): Promise<void> {
  const { before, after, context, defaultTimeout, errors } = bracket;
  const call = ({ name, fn, timeout = defaultTimeout }: Hook): Promise<unknown> =>
    withTimeout(`The ${name} hook`, timeout, () => fn(context));

  const ledger = new Ledger(bracket.task, (error) => noteError(errors, error));
  const cleanUps: Hook[] = [];
  await attempt(errors, async () => {
    for (const hook of before) {
      const returned = await call(hook);
      if (typeof returned === "function")
        cleanUps.push({ ...hook, fn: () => returned() });
    }
    await body(ledger);
  });
  for (const hook of [...cleanUps, ...after].toReversed()) {
    await attempt(errors, () => call(hook));
  }
  ledger.close();
}
