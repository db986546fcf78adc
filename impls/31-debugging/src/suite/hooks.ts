import { defer } from "../shared/defer.ts";
import { settings } from "../shared/settings.ts";
import { attempt } from "./errors.ts";
import type { FixtureScope } from "./fixtures/scope.ts";
import type { Hook, HookName, Suite } from "./tasks.ts";
import { withTimeout } from "./timeout.ts";

export function hooksOf(suites: Suite[], name: HookName): Hook[] {
  // Teardown reverses everything. Reversing here as well keeps the order as written.
  const isAsWritten = settings.hookOrder === "list" && name.startsWith("after");
  return suites.flatMap(({ hooks }) => {
    const named = hooks.filter((hook) => hook.name === name);
    return isAsWritten ? named.reverse() : named;
  });
}

/** What the hooks around one test or suite have in common. */
export interface HookOwner {
  errors: Error[];
  hookTimeout: number;
  /** The context and the suite. `position` is that of the context among the parameters. */
  argumentsFor(hook: Hook, position: number): Promise<unknown[]>;
  onTimeout?(error: Error): void;
}

function timed(
  { name, timeout }: Hook,
  owner: HookOwner,
  step: () => unknown,
): Promise<unknown> {
  return withTimeout(
    `The ${name} hook`,
    timeout ?? owner.hookTimeout,
    step,
    owner.onTimeout,
  );
}

async function invoke(
  hook: Hook,
  owner: HookOwner,
  ...first: unknown[]
): Promise<unknown> {
  return hook.fn(...first, ...(await owner.argumentsFor(hook, first.length)));
}

/** Newest first. A failure is noted, and the rest still run. */
export async function tearDown(hooks: Hook[], owner: HookOwner): Promise<void> {
  for (const hook of hooks.toReversed()) {
    await attempt(owner.errors, () => timed(hook, owner, () => invoke(hook, owner)));
  }
}

/** Tears down the scope's fixtures, but for the first `keep` of them. */
export function tearDownFixtures(
  scope: FixtureScope,
  owner: HookOwner,
  keep = 0,
): Promise<void> {
  const hooks = scope.teardowns
    .splice(keep)
    .map((fn): Hook => ({ name: "fixture teardown", fn }));
  return tearDown(hooks, owner);
}

/** Set-up stops at its first failure, and `body` is left out. Teardown never stops. */
export async function withHooks(
  before: Hook[],
  after: Hook[],
  owner: HookOwner,
  body: () => Promise<unknown>,
): Promise<void> {
  const cleanUps: Hook[] = [];
  await attempt(owner.errors, async () => {
    for (const hook of before) {
      const returned = await timed(hook, owner, () => invoke(hook, owner));
      if (typeof returned === "function")
        cleanUps.push({ ...hook, fn: () => returned() });
    }
    await body();
  });
  if (settings.hookOrder === "list") cleanUps.reverse();
  await tearDown([...cleanUps, ...after], owner);
}

/** Each hook is handed a function that runs the remaining hooks, and then `body`. */
export async function withAround(
  [hook, ...inner]: Hook[],
  owner: HookOwner,
  body: () => Promise<void>,
): Promise<void> {
  if (!hook) return body();
  const entered = defer();
  let running: Promise<void> | undefined;

  function run(): Promise<void> {
    if (running) throw new Error(`The ${hook!.name} hook called its function twice`);
    entered.resolve();
    running = setUp.then(() => withAround(inner, owner, body));
    return running;
  }

  // The two halves of the hook are timed apart, and what it wraps is not timed at all.
  const finished = invoke(hook, owner, run);
  const setUp = timed(hook, owner, () => Promise.race([entered.promise, finished]));
  await attempt(owner.errors, async () => {
    await setUp;
    if (!running) throw new Error(`The ${hook.name} hook never called its function`);
    await running;
    await timed(hook, owner, () => finished);
  });
}
