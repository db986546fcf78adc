import { availableParallelism } from "node:os";
import {
  DEFAULT_ADDRESS,
  type InspectorOptions,
  parseAddress,
} from "../../debug/address.ts";
import { UsageError } from "../../shared/errors.ts";
import { type Given, NUMBER, type OptionTable, SWITCH, TEXT } from "./option.ts";

/** True, false or an address. In `--inspect a.test.ts:12`, what follows is none of them. */
const ADDRESS = {
  kind: "text",
  fallback: "true",
  looksLike: /^(true|false|((localhost|[\d.]+|\[.*\]):)?\d+)$/,
  respell: (value: unknown) => (/boolean|number/.test(typeof value) ? `${value}` : value),
} as const;

export const WORKER_OPTIONS = {
  maxWorkers: {
    kind: "text",
    respell: (count) => (typeof count === "number" ? String(count) : count),
    help: "Files at a time: a number, or a share such as 50%",
  },
  pool: {
    kind: "text",
    choices: ["reuse", "forks"],
    vitestOnly: /^(threads|vm\w+)$/,
    help: "reuse (the default), or forks: a process for each file",
  },
  fileParallelism: { kind: "switch", help: "Turn off to run one file at a time" },
  isolate: { kind: "switch", help: "Turn off to let files share modules and globals" },
  execArgv: { kind: "list", help: "A flag for the runtime of each worker" },
  inspect: { ...ADDRESS, help: "Let a debugger attach, at [host:]port (default: 9229)" },
  inspectBrk: {
    ...ADDRESS,
    help: "The same, but wait for it, and pause before the file",
  },
  "inspector.enabled": SWITCH,
  "inspector.host": TEXT,
  "inspector.port": NUMBER,
  "inspector.waitForDebugger": SWITCH,
} as const satisfies OptionTable;

export interface WorkerConfig {
  maxWorkers: number;
  /** Whether that number was asked for. */
  isLimited: boolean;
  isolate: boolean;
  pool: "reuse" | "forks";
  execArgv: string[];
  inspector: InspectorOptions | undefined;
}

export function resolveWorkers(given: Given<typeof WORKER_OPTIONS>): WorkerConfig {
  const inspector = resolveInspector(given);
  // Only one worker at a time can have the port.
  const asked = given.fileParallelism === false || inspector ? "1" : given.maxWorkers;
  return {
    maxWorkers: countWorkers(asked ?? "100%"),
    isLimited: asked !== undefined,
    isolate: given.isolate ?? true,
    pool: given.pool === "forks" ? "forks" : "reuse",
    execArgv: given.execArgv ?? [],
    inspector,
  };
}

function resolveInspector(
  given: Given<typeof WORKER_OPTIONS>,
): WorkerConfig["inspector"] {
  const isOn = (text?: string): text is string => text !== undefined && text !== "false";
  const asked = [given.inspectBrk, given.inspect].filter(isOn);
  if (asked.length === 0 && !given["inspector.enabled"]) return undefined;
  const {
    host = given["inspector.host"] || DEFAULT_ADDRESS.host,
    port = given["inspector.port"] ?? DEFAULT_ADDRESS.port,
  } = parseAddress(asked.find((text) => text !== "true") ?? "");
  if (port > 65_535 || !Number.isInteger(port))
    throw new UsageError(`The inspector's port is from 0 to 65535, not ${port}`);
  const waits = isOn(given.inspectBrk) || Boolean(given["inspector.waitForDebugger"]);
  return { host, port, waits };
}

function countWorkers(text: string): number {
  const [, amount, percent] = /^([1-9]\d*)(%?)$/.exec(text) ?? [];
  if (!amount)
    throw new UsageError(`maxWorkers needs a number or a percentage, not "${text}"`);
  return percent
    ? Math.ceil((availableParallelism() * Number(amount)) / 100)
    : Number(amount);
}
