import { type FileResult, testsOf, titleOf } from "../shared/results.ts";
import type { Measurement } from "./bench.ts";

type Row = Measurement & { name: string };

const HEADINGS = ["name", "runs/s", "mean", "p99", "margin", "samples", ""];

/** A table for each suite that has benchmarks, the fastest first. */
export function renderBenchmarks(file: FileResult): string[] {
  const suites = new Map<string, Row[]>();
  for (const { path, meta } of testsOf(file)) {
    if (!meta?.benchmark) continue;
    const title = titleOf(file, path.slice(0, -1));
    const row = { ...(meta.benchmark as Measurement), name: path.at(-1)! };
    suites.set(title, [...(suites.get(title) ?? []), row]);
  }
  return [...suites].map(([title, rows]) => {
    rows.sort((a, b) => a.mean - b.mean);
    return `\n${title}\n${align([HEADINGS, ...rows.map((row) => cellsOf(row, rows[0]!))])}`;
  });
}

function cellsOf(row: Row, fastest: Row): string[] {
  return [
    row.name,
    Math.round(1000 / row.mean).toLocaleString("en"),
    formatTime(row.mean),
    formatTime(row.p99),
    `±${row.margin.toFixed(1)}%`,
    row.samples.toLocaleString("en"),
    compare(row, fastest),
  ];
}

function compare(row: Row, fastest: Row): string {
  if (row === fastest) return "fastest";
  const isClear =
    row.mean * (1 - row.margin / 100) > fastest.mean * (1 + fastest.margin / 100);
  return isClear
    ? `${(row.mean / fastest.mean).toFixed(2)}× slower`
    : "too close to tell";
}

function formatTime(milliseconds: number): string {
  if (milliseconds >= 1) return `${milliseconds.toFixed(1)}ms`;
  return milliseconds >= 1e-3
    ? `${(milliseconds * 1e3).toFixed(1)}µs`
    : `${Math.round(milliseconds * 1e6)}ns`;
}

function align(rows: string[][]): string {
  const widths = HEADINGS.map((_, at) =>
    Math.max(...rows.map((cells) => cells[at]!.length)),
  );
  const pad = (cell: string, at: number): string =>
    at === 0 || HEADINGS[at] === ""
      ? cell.padEnd(widths[at]!)
      : cell.padStart(widths[at]!);
  return rows.map((cells) => `  ${cells.map(pad).join("  ")}`.trimEnd()).join("\n");
}
