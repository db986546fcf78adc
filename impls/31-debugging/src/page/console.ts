import { now } from "../shared/clock.ts";
import { format } from "../shared/format.ts";
import type { ConsoleLog } from "../shared/results.ts";
import { runningState } from "../suite/running.ts";

function show(value: unknown): string {
  return typeof value === "string" ? value : format(value);
}

/** The first value may have places, such as %s, for those after it. */
function toLine([first, ...rest]: unknown[]): string {
  const fill = (place: string): string => {
    if (place === "%%") return "%";
    if (rest.length === 0) return place;
    const value = rest.shift();
    if (place === "%c") return "";
    if (place === "%d" || place === "%i") return `${parseInt(show(value))}`;
    return place === "%f" ? `${parseFloat(show(value))}` : show(value);
  };
  const hasPlaces = typeof first === "string" && rest.length > 0;
  const start = hasPlaces ? first.replace(/%[sdifoOc%]/g, fill) : show(first);
  return [start, ...rest.map(show)].join(" ");
}

export function forwardConsole(onLog: (log: ConsoleLog) => void): void {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  let margin = "";

  const printer =
    (stream: ConsoleLog["stream"]) =>
    (...values: unknown[]): void => {
      const line = values.length > 0 ? toLine(values) : "";
      const text = `${line.replace(/^/gm, margin)}\n`;
      onLog({ stream, text, path: runningState()?.task.path ?? [] });
    };
  const [log, error] = [printer("stdout"), printer("stderr")];

  function group(...title: unknown[]): void {
    if (title.length > 0) log(...title);
    margin += "  ";
  }

  function timeLog(label = "default", ...rest: unknown[]): void {
    log("%s: %dms", label, now() - (starts.get(label) ?? NaN), ...rest);
  }

  for (const name of ["log", "info", "debug", "dir", "dirxml", "table"] as const)
    console[name] = log;
  for (const name of ["warn", "error", "trace"] as const) console[name] = error;
  Object.assign(console, {
    assert(holds: unknown, ...why: unknown[]): void {
      if (!holds) error(`Assertion failed${why.length > 0 ? `: ${toLine(why)}` : ""}`);
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (margin = margin.slice(2)),
    count(label = "default"): void {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, now()),
    timeLog,
    timeEnd: timeLog,
  });
}
