import { format } from "../expect/format.ts";
import { isObject, kindOf, ownKeys } from "../expect/kinds.ts";

// A test's name is how reports and filters know it, so these spell values as Vitest does.

const WIDTH = 40;

export function shorten(text: string): string {
  return text.length > WIDTH
    ? `${text.slice(0, WIDTH - 1).replace(/\p{Cs}$/u, "")}…`
    : text;
}

/** Gives up depth first, and then members, until the value fits. */
export function titleValue(value: unknown): string {
  if (typeof value === "string") {
    const quoted = show(value, 0, 0);
    return quoted.length > WIDTH ? `${shorten(quoted)}'` : quoted;
  }
  for (const depth of [10, 5, 2]) {
    const text = show(value, depth, WIDTH);
    if (text.length < WIDTH) return text;
  }
  if (!/^(Array|Object|Set|Map)$/.test(kindOf(value))) return show(value, 0, 0);
  let count = WIDTH;
  while (count > 0 && show(value, 1, count).length > WIDTH) count--;
  return show(value, 1, count);
}

function show(value: any, depth: number, count: number): string {
  if (typeof value === "string") return `'${value}'`;
  if (value instanceof Date) return value.toJSON() ?? "Date { NaN }";
  if (value instanceof RegExp) return String(value);
  if (value instanceof Error) return `[${value}]`;
  if (!isObject(value as unknown)) return format(value);

  const name: string = value.constructor?.name ?? "Object";
  if (depth === 0) return `[${name}]`;
  if (typeof value.toJSON === "function") return show(value.toJSON(), depth - 1, count);
  const inner = (member: unknown): string => show(member, depth - 1, count);
  const isList = kindOf(value).endsWith("Array");
  const hasItems = isList || /^(Set|Map)$/.test(kindOf(value));
  const all: any[] = hasItems ? [...value] : ownKeys(value);
  const members = all.slice(0, count).map((item) => {
    if (value instanceof Map) return `${inner(item[0])} => ${inner(item[1])}`;
    if (hasItems) return inner(item);
    return `${/^[a-z_]\w*$/i.test(String(item)) ? item : inner(item)}: ${inner(value[item])}`;
  });
  if (all.length > count) members.push(`…(${all.length - count})`);

  const inside = members.length > 0 ? ` ${members.join(", ")} ` : "";
  const label = name === "Object" || name === "Array" ? "" : `${name} `;
  return isList ? `${label}[${inside}]` : `${label}{${inside}}`;
}
