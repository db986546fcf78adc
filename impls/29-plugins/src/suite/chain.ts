import { format } from "../shared/format.ts";
import { MODIFIERS, readArguments } from "./options.ts";
import type { TaskOptions } from "./tasks.ts";
import { fillTitle } from "./titles.ts";

type Name = string | Function;

export interface Declare<Args extends readonly unknown[]> {
  (name: Name, fn?: (...args: Args) => unknown, timeout?: number): void;
  (name: Name, options: TaskOptions, fn?: (...args: Args) => unknown): void;
}

/** `test` or `describe`. Their callbacks receive Args, and those of `for` a row and Rest. */
export interface Chain<
  Args extends unknown[],
  Rest extends unknown[] = Args,
> extends Declare<Args> {
  skip: Chain<Args, Rest>;
  only: Chain<Args, Rest>;
  todo: Chain<Args, Rest>;
  fails: Chain<Args, Rest>;
  concurrent: Chain<Args, Rest>;
  shuffle: Chain<Args, Rest>;
  skipIf(condition: unknown): Chain<Args, Rest>;
  runIf(condition: unknown): Chain<Args, Rest>;
  each(table: TemplateStringsArray, ...cells: unknown[]): Declare<[row: any]>;
  each<Row extends readonly unknown[] | []>(rows: readonly Row[]): Declare<[...Row]>;
  each<Row>(rows: readonly Row[]): Declare<[row: Row]>;
  for(table: TemplateStringsArray, ...cells: unknown[]): Declare<[row: any, ...Rest]>;
  for<Row>(rows: readonly Row[]): Declare<[row: Row, ...Rest]>;
}

type Callback = (...args: any[]) => unknown;
type Add = (name: string, options: TaskOptions, fn?: Callback) => void;
/** Makes one row's callback from the callback of a whole table. */
type Bind = (fn: Callback, row: unknown, rows: unknown[]) => Callback;

const spreadRow: Bind = (fn, row, rows) =>
  rows.every(Array.isArray) ? () => fn(...(row as unknown[])) : () => fn(row);

const passRow: Bind = (fn, row) =>
  Object.assign((...args: unknown[]) => fn(row, ...args), { original: fn, offset: 1 });

export function createChain<Args extends unknown[], Rest extends unknown[] = Args>(
  add: Add,
  flags: TaskOptions = {},
  withFlags = (more: TaskOptions): unknown => createChain(add, more),
): Chain<Args, Rest> {
  function declare(name: Name, second?: unknown, third?: unknown): void {
    const [options, fn] = readArguments<Callback>(second, third);
    add(nameOf(name), { ...options, ...flags }, fn);
  }

  function fromTable(bind: Bind, table: unknown, cells: unknown[]): typeof declare {
    const rows = rowsOf(table, cells);
    return (name, second, third) => {
      const [options, fn] = readArguments<Callback>(second, third);
      rows.forEach((row, index) => {
        const title = fillTitle(nameOf(name), row, index);
        add(title, { ...options, ...flags, each: true }, fn && bind(fn, row, rows));
      });
    };
  }

  const flagged = (flag: string): unknown => withFlags({ ...flags, [flag]: true });
  for (const flag of MODIFIERS)
    Object.defineProperty(declare, flag, { get: () => flagged(flag) });

  return Object.assign(declare, {
    skipIf: (condition: unknown) => (condition ? flagged("skip") : declare),
    runIf: (condition: unknown) => (condition ? declare : flagged("skip")),
    each: (table: unknown, ...cells: unknown[]) => fromTable(spreadRow, table, cells),
    for: (table: unknown, ...cells: unknown[]) => fromTable(passRow, table, cells),
  }) as Chain<Args, Rest>;
}

function rowsOf(table: unknown, cells: unknown[]): unknown[] {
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

function nameOf(name: Name): string {
  return typeof name === "function" ? name.name || "<anonymous>" : String(name);
}
