import {
  attributesOf,
  isAsymmetric,
  isDomNode,
  isIterable,
  isObject,
  kindOf,
  ownKeys,
} from "./kinds.ts";

interface Printer {
  /** How many more members may be printed. Shared, so it bounds the whole output. */
  budget: number;
  maxDepth: number;
  maxText: number;
  ancestors: object[];
  /** One member a line, and keys in order, so that two values can be diffed. */
  isTall?: boolean;
}

/** A short, one-line picture of any value. It never throws. */
export function format(value: unknown): string {
  return print(() => value, { budget: 30, maxDepth: 4, maxText: 200, ancestors: [] });
}

export function formatInFull(value: unknown): string {
  const limits = { budget: 1_000_000, maxDepth: 50, maxText: Infinity };
  return print(() => value, { ...limits, ancestors: [], isTall: true });
}

// The value is read inside the try, because a getter or a proxy can throw.
function print(read: () => unknown, printer: Printer): string {
  try {
    const value = read();
    if (isAsymmetric(value)) return String(value);
    if (isDomNode(value)) return printNode(value, printer);
    return isObject(value) ? printObject(value, printer) : printAtom(value, printer);
  } catch {
    return "[Unreadable]";
  }
}

function printNode({ outerHTML, nodeName, nodeValue }: any, printer: Printer): string {
  const html: string = outerHTML ?? `${nodeName} ${nodeValue ?? ""}`.trim();
  return truncate(printer.isTall ? html.replaceAll("><", ">\n<") : html, printer.maxText);
}

function printAtom(value: unknown, { maxText }: Printer): string {
  if (typeof value === "string") return JSON.stringify(truncate(value, maxText));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "anonymous"}]`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function printObject(value: object, printer: Printer): string {
  if (printer.ancestors.includes(value)) return "[Circular]";
  const members: string[] = [];
  printer.ancestors.push(value);
  try {
    for (const member of membersOf(value, printer)) {
      const isOver = printer.budget-- <= 0 || printer.ancestors.length > printer.maxDepth;
      members.push(isOver ? "…" : member());
      if (isOver) break;
    }
  } finally {
    printer.ancestors.pop();
  }
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const label = labelOf(value, printer);
  if (label && members.length === 0) return label;
  return `${label && `${label} `}${open}${layOut(members, printer)}${close}`;
}

function layOut(members: string[], { isTall, ancestors }: Printer): string {
  if (!isTall || members.length === 0) return members.join(", ");
  const margin = `\n${"  ".repeat(ancestors.length)}`;
  return members.map((member) => `${margin}  ${member},`).join("") + margin;
}

function labelOf(value: object, printer: Printer): string {
  const kind = kindOf(value);
  if (kind === "Error") return truncate(`[${value}]`, printer.maxText);
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (value instanceof RegExp) return String(value);
  if (/^(URL|Number|String|Boolean|BigInt|Temporal\..*)$/.test(kind)) {
    return `${kind}(${truncate(String(value), printer.maxText)})`;
  }
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? "";
  return name === "Object" || name === "Array" ? "" : name;
}

/** Members are yielded unprinted, so those past the budget cost nothing. */
function* membersOf(value: object, printer: Printer): Generator<() => string> {
  const show = (member: unknown): string => print(() => member, printer);
  const items = value instanceof ArrayBuffer ? new Uint8Array(value) : value;
  if (items instanceof Map) {
    for (const [key, item] of items) yield () => `${show(key)} => ${show(item)}`;
  } else if (isIterable(items) && !("next" in items)) {
    for (const item of items) yield () => show(item);
  } else {
    const keys = [...new Set(keysOf(value))];
    if (printer.isTall) keys.sort((a, b) => (String(a) < String(b) ? -1 : 1));
    for (const key of keys) {
      const name = typeof key === "string" && /^\w+$/.test(key) ? key : show(key);
      yield () => `${name}: ${print(() => Reflect.get(value, key), printer)}`;
    }
  }
}

function keysOf(value: object): (string | symbol)[] {
  if (kindOf(value) === "Error")
    return [...ownKeys(value), ...["cause", "errors"].filter((key) => key in value)];
  // A URL's label says all. The symbols of a platform's object are its workings.
  const attributes = kindOf(value) === "URL" ? [] : attributesOf(value);
  return attributes.length > 0 ? [...attributes, ...Object.keys(value)] : ownKeys(value);
}
