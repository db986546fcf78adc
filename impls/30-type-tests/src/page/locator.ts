import { withStackOf } from "../expect/assertion-error.ts";
import { advanceIfFake } from "../mock/fake-clock.ts";
import { clearInterval, setInterval } from "../shared/clock.ts";
import { truncate } from "../shared/format.ts";
import { library } from "../shared/libraries.ts";
import { runningState } from "../suite/running.ts";
import { timeLeft } from "../worker/heartbeat.ts";
import { callWorkerAsync } from "./call.ts";

type Ivya = typeof import("ivya");
type Query<Make extends (...args: any[]) => string> = (
  ...args: Parameters<Make>
) => Locator;
type Text = string | RegExp;
type Filter = { has?: Locator; hasNot?: Locator; hasText?: Text; hasNotText?: Text };
export type Target = Locator | Element;

export const locatorOptions = { testIdAttribute: "data-testid", exact: true };
/** Reads Playwright's selectors in the page, so that a query need not be awaited. */
const engine = () =>
  library("ivya").Ivya.create({ ...locatorOptions, browser: "chromium" });

/** Has the worker give the page real input. A test that does not await it fails. */
export function act(name: string, target?: Target, options?: object, value?: unknown) {
  const [site, state] = [new Error(), runningState()];
  const selector = target && toLocator(target).selector;
  const given = { timeout: timeLeft(), ...options };
  // The element that Playwright waits for may itself be waiting for a fake timer.
  const ticker = target && setInterval(advanceIfFake, 50, 50);
  const done = callWorkerAsync("input", name, selector, given, value)
    .catch(({ message }) => Promise.reject(withStackOf(site, new Error(message))))
    .finally(() => clearInterval(ticker));
  return state?.task.type === "test" ? state.track(done, name, site) : done;
}

export function toLocator(target: Target): Locator {
  if (target instanceof Locator) return target;
  if (!target?.isConnected) throw new Error(`${target} is not an element in the page`);
  return elementLocator(target);
}

export function elementLocator(element: Element): Locator {
  return new Locator(engine().generateSelectorSimple(element));
}

/** The ways to look inside whatever a selector finds. An empty one is the whole page. */
export class LocatorSelectors {
  readonly selector: string;
  getByRole: Query<Ivya["getByRoleSelector"]> = this.#by("getByRoleSelector");
  getByText = this.#by("getByTextSelector");
  getByLabelText = this.#by("getByLabelSelector");
  getByPlaceholder = this.#by("getByPlaceholderSelector");
  getByAltText = this.#by("getByAltTextSelector");
  getByTitle = this.#by("getByTitleSelector");
  getByTestId = (id: Text): Locator =>
    this.#by("getByTestIdSelector")(locatorOptions.testIdAttribute, id);

  constructor(selector: string) {
    this.selector = selector;
  }

  #by<Name extends keyof Ivya & `getBy${string}`>(name: Name): Query<Ivya[Name]> {
    return (...args) => {
      engine(); // Until it is made, the library does not have our options.
      return narrow(this, Reflect.apply(library("ivya")[name], undefined, args));
    };
  }
}

function narrow({ selector }: LocatorSelectors, ...steps: unknown[]): Locator {
  return new Locator([selector, ...steps].filter(Boolean).join(" >> "));
}

/** A step of a selector. Text matches in part, and in either case. */
function toStep(name: string, value: Locator | Text | undefined): string | undefined {
  const step = `internal:${name}=`;
  if (value instanceof Locator) return step + JSON.stringify(value.selector);
  if (typeof value !== "object") return value && `${step}${JSON.stringify(value)}i`;
  // A quote or a ">>" would be read as part of the selector.
  const escape = (text: string) => `\\x${text.charCodeAt(text.length - 1).toString(16)}`;
  return (
    step +
    `${value}`.replace(/\\?["'`]|\\?>(?=>)|(\\.)/g, (all, kept) => kept ?? escape(all))
  );
}

/** Describes elements, and looks for them afresh at each use. */
export class Locator extends LocatorSelectors {
  nth = (index: number): Locator => narrow(this, `nth=${index}`);
  first = (): Locator => this.nth(0);
  last = (): Locator => this.nth(-1);
  and = (other: Locator): Locator => narrow(this, toStep("and", other));
  or = (other: Locator): Locator => narrow(this, toStep("or", other));
  filter({ has, hasNot, hasText, hasNotText }: Filter): Locator {
    const parts = {
      "has-text": hasText,
      "has-not-text": hasNotText,
      has,
      "has-not": hasNot,
    };
    const steps = Object.entries(parts).map((part) => toStep(...part));
    if (!steps.some(Boolean)) throw new Error("filter() was given nothing to filter by");
    return narrow(this, ...steps);
  }

  elements = () =>
    engine().querySelectorAll(
      engine().parseSelector(this.selector),
      document.documentElement,
    ) as HTMLElement[];
  all = (): Locator[] => this.elements().map(elementLocator);
  get length(): number {
    return this.elements().length;
  }
  query(): HTMLElement | null {
    const found = this.elements();
    if (found.length < 2) return found[0] ?? null;
    throw new Error(`strict mode violation: ${this} finds ${found.length} elements`);
  }
  element(): HTMLElement {
    const found = this.query();
    if (found) return found;
    throw new Error(`Cannot find element ${this} in:\n${prettyDOM()}`);
  }
  toString = (): string => library("ivya").asLocator("javascript", this.selector);

  click = (options?: object) => act("click", this, options);
  dblClick = (options?: object) => act("dblClick", this, options);
  tripleClick = (options?: object) => this.click({ ...options, clickCount: 3 });
  hover = (options?: object) => act("hover", this, options);
  unhover = (options?: object) => act("hover", document.body, options);
  fill = (text: string, options?: object) => act("fill", this, options, text);
  clear = (options?: object) => this.fill("", options);
  selectOptions(values: string | Target | (string | Target)[], options?: object) {
    const toChoice = (value: string | Target): unknown =>
      typeof value === "string" ? value : { selector: toLocator(value).selector };
    return act("selectOptions", this, options, [values].flat().map(toChoice));
  }
}

export function prettyDOM(target: Target = document.body, maxLength = 7000): string {
  const { format, plugins } = library("@vitest/pretty-format");
  const node = target instanceof Locator ? target.element() : target;
  return truncate(format(node, { plugins: [plugins.DOMElement] }), maxLength);
}
