import { format } from "../expect/format.ts";
import { isObject } from "../expect/kinds.ts";
import { shorten, titleValue } from "./title-value.ts";

export function rowsOf(table: unknown, cells: unknown[]): unknown[] {
  if (!Array.isArray(table)) {
    throw new TypeError(`A table is an array of rows, not ${format(table)}`);
  }
  if (!("raw" in table)) return table;

  const columns = String(table[0])
    .split("|")
    .map((heading) => heading.trim());
  if (cells.length === 0 || cells.length % columns.length !== 0) {
    throw new TypeError(
      `${cells.length} cells do not fill rows of ${columns.length} columns`,
    );
  }
  return Array.from({ length: cells.length / columns.length }, (_, row) =>
    Object.fromEntries(
      columns.map((name, at) => [name, cells[row * columns.length + at]]),
    ),
  );
}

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
