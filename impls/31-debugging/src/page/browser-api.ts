// What a test gets when it imports runlet/browser or vitest/browser.
import { onTestFinished } from "../suite/context.ts";
import { runningState } from "../suite/running.ts";
import { callWorkerAsync } from "./call.ts";
import {
  act,
  elementLocator,
  Locator,
  locatorOptions,
  LocatorSelectors,
  prettyDOM,
  type Target,
  toLocator,
} from "./locator.ts";

export type { DomMatchers } from "./dom-matchers.ts";
export type { Locator, LocatorSelectors };
export interface BrowserPage extends LocatorSelectors, Readonly<typeof pageTools> {}

function refuse(name: string): never {
  throw new Error(`${name} of vitest/browser is not supported`);
}

/** To read any other member is an error. `await` and printers may ask for theirs. */
function only<Members extends object>(name: string, members: Members): Members {
  const isKnown = (key: string) => key in members || /^(then|toJSON)$/.test(key);
  const get = (_: object, key: string | symbol): unknown =>
    typeof key === "symbol" || isKnown(key)
      ? Reflect.get(members, key)
      : refuse(`${name}.${key}`);
  return new Proxy<Members>(members, { get });
}

for (const name of ["screenshot", "upload", "dropTo", "wheel", "findElement"])
  Reflect.set(Locator.prototype, name, () => refuse(`locator.${name}`));

const pageTools = {
  elementLocator,
  viewport: (width: number, height: number): Promise<void> =>
    callWorkerAsync("input", "viewport", "", { width, height }),
  extend: (methods: object): BrowserPage => Object.assign(page, methods),
};
export const page: BrowserPage = only(
  "page",
  Object.assign(new LocatorSelectors(""), pageTools),
);

function onTarget<Name extends keyof Locator>(name: Name) {
  type Args = Locator[Name] extends (...args: infer Given) => unknown ? Given : never;
  return (target: Target, ...args: Args): Promise<void> =>
    (toLocator(target)[name] as Function)(...args);
}

const input = {
  click: onTarget("click"),
  dblClick: onTarget("dblClick"),
  tripleClick: onTarget("tripleClick"),
  hover: onTarget("hover"),
  unhover: onTarget("unhover"),
  fill: onTarget("fill"),
  clear: onTarget("clear"),
  selectOptions: onTarget("selectOptions"),
  type: (target: Target, keys: string, options?: object) =>
    act("type", target, options, keys),
  tab: (options?: { shift?: boolean }) => act("tab", undefined, options),
  cleanup: () => act("release"),
  keyboard(keys: string): Promise<void> {
    // A key that is left down must not reach the next test.
    if (keys.includes(">") && runningState()?.task.type === "test")
      onTestFinished(input.cleanup);
    return act("keyboard", undefined, {}, keys);
  },
};
export const userEvent = only("userEvent", {
  ...input,
  setup: (): typeof input => userEvent,
});

export const utils = only("utils", {
  getElementLocatorSelectors: (element: Element) =>
    new LocatorSelectors(elementLocator(element).selector),
  prettyDOM,
  debug(targets?: Target | Target[], maxLength?: number): void {
    for (const each of [targets].flat()) console.log(prettyDOM(each, maxLength));
  },
});

const browser = only("server.config.browser", { locators: locatorOptions });
const config = only("server.config", { browser });
export const server = only("server", {
  browser: "chromium",
  provider: "playwright",
  config,
});
export const [commands, locators] = [only("commands", {}), only("locators", {})];
export const cdp = (): never => refuse("cdp");
