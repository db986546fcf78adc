import {
  attributesOf,
  classOf,
  isDomNode,
  isIterable,
  kindOf,
} from "../../shared/kinds.ts";
import { getBuiltinModule } from "../../shared/libraries.ts";
import { canPairUp } from "./pairing.ts";
import type { Compare } from "./properties.ts";

/** False or true is final. Undefined means: go on and compare the properties. */
type Rule = (a: any, b: any, compare: Compare) => boolean | undefined;

const byValue: Rule = (a, b) => Object.is(a.valueOf(), b.valueOf());
const byText: Rule = (a, b) => String(a) === String(b);
const byBytes: Rule = (a, b) => sameElements(bytesOf(a), bytesOf(b));
/** Nothing can look inside these, so two different ones are never called equal. */
const opaque: Rule = () => false;

const RULES = new Map<string, Rule>(
  Object.entries({
    Array: (a, b) => (a.length === b.length ? undefined : false),
    Error: sameErrors,
    Set: sameSets,
    Map: sameMaps,
    Date: byValue,
    Number: byValue,
    String: byValue,
    Boolean: byValue,
    BigInt: byValue,
    Symbol: byValue,
    RegExp: byText,
    URL: byText,
    Temporal: (a, b) => a.equals?.(b) ?? String(a) === String(b),
    ArrayBuffer: byBytes,
    SharedArrayBuffer: byBytes,
    DataView: byBytes,
    WeakRef: (a, b, compare) => compare(a.deref(), b.deref()),
    Promise: samePromises,
    WeakMap: opaque,
    WeakSet: opaque,
  } satisfies Record<string, Rule>),
);

function ruleFor(value: object): Rule | undefined {
  if (isDomNode(value)) return (a, b) => isDomNode(a) && isDomNode(b) && a.isEqualNode(b);
  const kind = kindOf(value);
  const rule = RULES.get(kind.startsWith("Temporal.") ? "Temporal" : kind);
  if (rule || isIterable(value)) return rule ?? sameIterables;
  return attributesOf(value).length > 0 ? sameAttributes : undefined;
}

/** Whether properties are all that there is to this object. */
export function isRecord(value: object): boolean {
  return ruleFor(value) === undefined;
}

/** Compares what properties do not show, for two objects of one kind. */
export function sameContents(
  a: object,
  b: object,
  compare: Compare,
): boolean | undefined {
  return (ruleFor(b) ?? ruleFor(a))?.(a, b, compare);
}

/** How the runtime prints a promise that is fulfilled with a primitive. */
const FULFILLED =
  /^Promise \{ ((['"`])(?:\\.|[^\\])*?\2|-?\d[\w.+-]*|true|false|null|undefined)[, ]/;

/** Only the runtime's printer can see into a promise, so only a primitive can be compared. */
function samePromises(a: object, b: object, compare: Compare): boolean {
  const options = { customInspect: false, breakLength: Infinity, maxStringLength: null };
  const [one, other] = [a, b].map(
    (each) => FULFILLED.exec(getBuiltinModule?.("node:util").inspect(each, options))?.[1],
  );
  return (
    one !== undefined && one === other && compare(Object.entries(a), Object.entries(b))
  );
}

function sameErrors(a: Error, b: Error, compare: Compare): false | undefined {
  const same =
    a.name === b.name &&
    a.message === b.message &&
    (b.cause === undefined || compare(a.cause, b.cause)) &&
    (!(b instanceof AggregateError) || compare(Reflect.get(a, "errors"), b.errors));
  return same ? undefined : false;
}

function sameAttributes(a: any, b: any, compare: Compare): boolean | undefined {
  const isSame = (name: string): boolean =>
    compare(outsideOf(a[name]), outsideOf(b[name]));
  if (!attributesOf(b).every(isSame)) return false;
  if (!/^(Request|Response)$/.test(kindOf(b))) return undefined;
  // Before version 24, Node keeps their workings under symbols. Only the body is of use.
  const bodyOf = (value: any): unknown[] =>
    Object.getOwnPropertySymbols(value).flatMap((key) => value[key]?.body?.source ?? []);
  return compare(bodyOf(a), bodyOf(b)) && sameNamedProperties(a, b, compare);
}

/** A request's stream and signal know who listens to them, so they differ in a clone. */
function outsideOf(value: any): unknown {
  const kind = kindOf(value);
  return kind === "AbortSignal" ? value.reason : kind === "ReadableStream" ? kind : value;
}

function sameNamedProperties(a: object, b: object, compare: Compare): boolean {
  return compare(
    Object.fromEntries(Object.entries(a)),
    Object.fromEntries(Object.entries(b)),
  );
}

function sameSets(a: Set<unknown>, b: Set<unknown>, compare: Compare): boolean {
  if (classOf(a) !== classOf(b) || a.size !== b.size) return false;
  const members = [...a];
  return members.every((member) => b.has(member)) || canPairUp(members, [...b], compare);
}

type AnyMap = Map<unknown, unknown>;

function sameMaps(a: AnyMap, b: AnyMap, compare: Compare): boolean {
  if (classOf(a) !== classOf(b) || a.size !== b.size) return false;
  const entries = [...a];
  // Different primitive keys can never stand in for each other, so look-ups settle it.
  if (entries.every(([key]) => typeof key !== "object" && b.has(key))) {
    return entries.every(([key, value]) => compare(value, b.get(key)));
  }
  return canPairUp(entries, [...b], (x, y) => compare(x[0], y[0]) && compare(x[1], y[1]));
}

function sameIterables(a: any, b: any, compare: Compare): boolean | undefined {
  // A collection may equal a literal with its properties, unless it has none to show.
  if (!isIterable(a) || !isIterable(b))
    return Object.keys(a).length > 0 ? undefined : false;
  if (classOf(a) !== classOf(b)) return false;
  if (ArrayBuffer.isView(a)) return sameElements(a as Uint8Array, b as Uint8Array);
  // Immutable.js marks its collections. Their properties only tell how they were built.
  const is = (mark: string): boolean => Object(a)[`@@__IMMUTABLE_${mark}__@@`] === true;
  if (is("ITERABLE") && !is("ORDERED") && Object(a).size !== undefined)
    return (is("KEYED") ? sameMaps : sameSets)(a as any, b as any, compare);
  if (!sameSequences(a, b, compare)) return false;
  return is("ITERABLE") || is("RECORD") || sameNamedProperties(a, b, compare);
}

function sameSequences(
  a: Iterable<unknown>,
  b: Iterable<unknown>,
  compare: Compare,
): boolean {
  const others = b[Symbol.iterator]();
  for (const item of a) {
    const other = others.next();
    if (other.done || !compare(item, other.value)) return false;
  }
  return Boolean(others.next().done);
}

function sameElements(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!Object.is(a[index], b[index])) return false;
  }
  return true;
}

function bytesOf(data: ArrayBufferLike | DataView): Uint8Array {
  if (!ArrayBuffer.isView(data)) return new Uint8Array(data);
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}
