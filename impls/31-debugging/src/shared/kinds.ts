export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The built-in kind of a value: "Object", "Array", "Date", "Map" and so on. */
export function kindOf(value: unknown): string {
  if (value instanceof Error) return "Error";
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return kind === "DOMException" ? "Error" : kind;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof Object(value)[Symbol.iterator] === "function";
}

/** Like Object.keys, with symbols. */
export function ownKeys(value: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(value);
  if (symbols.length === 0) return Object.keys(value);
  return [...Object.keys(value), ...symbols.filter((symbol) => isOwnKey(value, symbol))];
}

export function isOwnKey(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

export function classOf(value: object): unknown {
  // Data can have a key named "constructor" too.
  const isData = isOwnKey(value, "constructor");
  return (isData ? Object.getPrototypeOf(value) : value)?.constructor;
}

/** Constants, the time at which an object was made, and whether it has been read. */
const INCIDENTAL = /^([A-Z_]+|timeStamp|lastModified|bodyUsed)$/;

/** The platform's classes, such as Event and Blob, show their state through getters. */
export function attributesOf(value: any): string[] {
  if (kindOf(value) === "Object") return [];
  const names: string[] = [];
  for (const name in Object.getPrototypeOf(value)) {
    if (!INCIDENTAL.test(name) && typeof value[name] !== "function") names.push(name);
  }
  return names;
}

export function isAsymmetric(
  value: unknown,
): value is { asymmetricMatch(other: unknown, testers: unknown[]): unknown } {
  return (
    isObject(value) &&
    "asymmetricMatch" in value &&
    typeof value.asymmetricMatch === "function"
  );
}

/** By its shape, since each DOM has classes of its own. */
export function isDomNode(
  value: any,
): value is { isEqualNode(other: unknown): boolean; contains(other: unknown): boolean } {
  return (
    isObject(value) &&
    typeof Reflect.get(value, "nodeType") === "number" &&
    "isEqualNode" in value
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return value != null && typeof (value as PromiseLike<unknown>).then === "function";
}
