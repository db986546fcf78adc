import { type Expect, expect } from "../expect/expect.ts";
import { claim, type Matcher } from "../expect/matchers/matcher.ts";
import { misuse } from "../shared/errors.ts";
import { format } from "../shared/format.ts";
import { library } from "../shared/libraries.ts";
import { timeLeft } from "../worker/heartbeat.ts";
import { Locator, type Target } from "./locator.ts";

// prettier-ignore
const FROM_JEST_DOM = [
  "toBeChecked", "toBeEmptyDOMElement", "toBeInvalid", "toBePartiallyChecked", "toBeRequired",
  "toBeValid", "toContainElement", "toContainHTML", "toHaveAttribute", "toHaveClass",
  "toHaveDisplayValue", "toHaveFocus", "toHaveFormValues", "toHaveSelection", "toHaveValue",
] as const;
/** The browser works these out from the layout, so they are compared as they were written. */
const LAID_OUT =
  /^((margin|padding)?-?(top|right|bottom|left)|(min-?)?(width|height)|text-?indent|background-?position)$/i;

const aria = () => library("ivya/utils");

/** A matcher that reads one thing from an element, and judges it. */
function reading<Value>(
  what: string,
  read: (element: HTMLElement, ...args: any[]) => Value,
  accepts: (value: Value, expected: any) => boolean = Boolean,
): Matcher {
  return (element, ...args) => {
    if (!element?.nodeType) misuse("A DOM matcher", "an element", element);
    const value = read(element, ...args);
    const describe = (): string =>
      args.length > 0 ? `${what} ${format(args[0])}. It has ${format(value)}` : what;
    return claim(element, accepts(value, args[0]), describe);
  };
}

function textOf(node: Node, _: unknown, options = { normalizeWhitespace: true }): string {
  const text = (node.textContent ?? "").replaceAll("\u00a0", " ");
  return options.normalizeWhitespace ? text.replace(/\s+/g, " ").trim() : text;
}

function isText(text: string, wanted: unknown): boolean {
  return wanted === undefined ? text !== "" : text === String(wanted);
}

function hasText(text: string, wanted: unknown): boolean {
  if (wanted instanceof RegExp) return wanted.test(text);
  return wanted === "" ? text === "" : text.includes(String(wanted));
}

function isName(name: string, wanted: any): boolean {
  if (wanted instanceof RegExp) return wanted.test(name);
  return wanted?.asymmetricMatch?.(name) ?? isText(name, wanted);
}

function isDisabled(element: Element): boolean {
  const isCustom = element.tagName.includes("-");
  return isCustom ? element.hasAttribute("disabled") : aria().getAriaDisabled(element);
}

/** The browser spells the wanted values for us, on a spare element: red is rgb(255, 0, 0). */
function stylesOf(element: HTMLElement, css: string | Record<string, string>) {
  const spare = document.body.appendChild(document.createElement("div"));
  const given = typeof css === "string" ? { cssText: css } : css;
  for (const [name, value] of Object.entries(given)) {
    if (name.startsWith("--")) spare.style.setProperty(name, value);
    else Reflect.set(spare.style, name, value);
  }
  const names = typeof css === "string" ? [...spare.style] : Object.keys(css);
  const styles = names.map((name) => {
    const read = (style: any): string => style[name] ?? style.getPropertyValue(name);
    const [has, written] = [read(getComputedStyle(element)), read(spare.style)];
    if (!written && given[name] !== "") return { name, has, wanted: "a valid value" };
    if (!LAID_OUT.test(name)) return { name, has, wanted: read(getComputedStyle(spare)) };
    return { name, has: element.style.getPropertyValue(name) || has, wanted: written };
  });
  spare.remove();
  return styles;
}

function visibleShare(element: Element): Promise<number> {
  return new Promise((resolve) =>
    new IntersectionObserver(([entry], observer) => {
      observer.disconnect();
      resolve(entry!.intersectionRatio);
    }).observe(element),
  );
}

/** Where Vitest's matchers differ from those of jest-dom. */
const ownMatchers = {
  toBeInTheDocument(element: Element | null) {
    if (element != null && !element.nodeType)
      misuse("toBeInTheDocument", "an element", element);
    return claim(element, Boolean(element?.isConnected), () => "be in the document");
  },
  toBeVisible: reading("be visible", (element) => aria().isElementVisible(element)),
  toBeDisabled: reading("be disabled", isDisabled),
  toBeEnabled: reading("be enabled", (element) => !isDisabled(element)),
  toHaveTextContent: reading("have the text", textOf, isText),
  toMatchTextContent: reading("match the text", textOf, hasText),
  toHaveRole: reading(
    "have the role",
    (element) => aria().getAriaRole(element),
    Object.is,
  ),
  toHaveAccessibleName: reading(
    "have the name",
    (element) => aria().getElementAccessibleName(element, false),
    isName,
  ),
  toHaveAccessibleDescription: reading(
    "have the description",
    (element) => aria().getElementAccessibleDescription(element, false),
    isName,
  ),
  toHaveAccessibleErrorMessage: reading(
    "have the error message",
    (element) => aria().getElementAccessibleErrorMessage(element),
    isName,
  ),
  toHaveStyle: reading(
    "have the style",
    stylesOf,
    (styles) => styles.length > 0 && styles.every(({ has, wanted }) => has === wanted),
  ),
  async toBeInViewport(element: Element, { ratio = 0 } = {}) {
    const share = await visibleShare(element);
    return claim(element, share > 0 && share > ratio - 1e-9, () => "be in the viewport");
  },
};

/** `expect.poll`, for as long as the test has, on what a locator finds at each try. */
function element(this: Expect | void, target: Target | null, options?: object) {
  if (target != null && !(target instanceof Locator) && !target.nodeType)
    misuse("expect.element", "an element or a locator", target);
  function find(this: { name: string; isNot: boolean }): unknown {
    if (!(target instanceof Locator)) return target;
    if (this.name === "toHaveLength") return target.elements();
    return this.name === "toBeInTheDocument" && this.isNot
      ? target.query()
      : target.element();
  }
  return (this ?? expect).poll(find, { timeout: timeLeft(), ...options });
}

/** jest-dom is slow to load, so that waits until one of its matchers is called. */
function addMatcher(name: string, own?: Matcher): void {
  const toNode = (value: unknown): unknown =>
    value instanceof Locator
      ? value[name === "toBeInTheDocument" ? "query" : "element"]()
      : value;
  const matcher: Matcher = function (...args) {
    const found = own ?? library("@testing-library/jest-dom/matchers")[name]!;
    return Reflect.apply(found, this, args.map(toNode));
  };
  expect.extend({ [name]: matcher });
}

export function addDomMatchers(): void {
  for (const name of FROM_JEST_DOM) addMatcher(name);
  for (const [name, own] of Object.entries(ownMatchers)) addMatcher(name, own);
  expect.element = element;
}

type Names = keyof typeof ownMatchers | (typeof FROM_JEST_DOM)[number];
export type DomMatchers<R> = Record<Names, (...args: any[]) => R>;
declare module "../expect/assertion.ts" {
  // oxlint-disable-next-line no-unused-vars
  interface Assertion<R, T> extends DomMatchers<R> {}
}
declare module "../expect/expect.ts" {
  interface Expect {
    element: typeof element;
  }
}
