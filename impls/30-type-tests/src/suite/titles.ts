import { format } from "../shared/format.ts";
import { isObject, kindOf, ownKeys } from "../shared/kinds.ts";

// A test's name is how reports and filters know it, so this spells values as Vitest does.

const WIDTH = 40;
const PLACEHOLDER = /%[sdifjoOc%#$]|\$[$\p{ID_Continue}]+(?:\.[$\p{ID_Continue}]+)*/gu;

/** One pass over the title, so that a value is never mistaken for a placeholder. */
export function fillTitle(title: string, row: unknown, index: number): string {
  const values: unknown[] = Array.isArray(row) ? row : [row];
  let next = 0;
  return title.replace(PLACEHOLDER, (placeholder) => {
    if (placeholder === "%%") return "%";
    if (placeholder === "%#") return String(index);
    if (placeholder === "%$") return String(index + 1);
    if (placeholder.startsWith("%")) return printAs(placeholder, values[next++]);

    const keys = placeholder.slice(1).split(".");
    const owner = /^\d+$/.test(keys[0]!) ? values : values[0];
    if (!isObject(owner)) return placeholder;
    const value = keys.reduce((found: any, key) => found?.[key], owner);
    return typeof value === "string" ? shorten(value) : titleValue(value);
  });
}

function printAs(placeholder: string, value: unknown): string {
  if (placeholder === "%c") return "";
  try {
    if (placeholder === "%j") return String(JSON.stringify(value));
    if (typeof value === "bigint" || Object.is(value, -0)) return format(value);
    if (placeholder === "%d") return String(Number(value));
    if (placeholder === "%i") return String(Number.parseInt(String(value)));
    if (placeholder === "%f") return String(Number.parseFloat(String(value)));
    const isBare = isObject(value) && value.toString === Object.prototype.toString;
    return placeholder === "%s" && !isBare ? String(value) : titleValue(value);
  } catch {
    // A cycle has no JSON, and a symbol has no number.
    return titleValue(value);
  }
}

function shorten(text: string): string {
  return text.length > WIDTH
    ? `${text.slice(0, WIDTH - 1).replace(/\p{Cs}$/u, "")}…`
    : text;
}

/** Gives up depth first, and then members, until the value fits. */
function titleValue(value: unknown): string {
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
