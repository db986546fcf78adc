import { existsSync } from "node:fs";
import type { Config } from "../config/options/index.ts";
import type { Streams } from "../reporters/output.ts";
import { terminalReporter } from "../reporters/terminal.ts";
import { UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";

const BUILT_IN: Record<string, (context: ReporterContext) => Reporter> = {
  default: (context) => terminalReporter("default", context),
  verbose: (context) => terminalReporter("verbose", context),
  dot: (context) => terminalReporter("dot", context),
};
const METHODS = [
  "onRunStart",
  "onFileStart",
  "onConsole",
  "onTestEnd",
  "onFileEnd",
  "onRunEnd",
];

export async function createReporters(
  config: Config,
  { stdout, stderr }: Streams,
): Promise<Reporter[]> {
  const context = { root: config.root, output: stdout, errorOutput: stderr };
  const toStderr: Reporter = { onConsole: ({ text }) => stderr.write(text) };
  const reporters: Reporter[] = [];
  for (const name of new Set(config.reporter)) {
    const create = Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined;
    reporters.push(create?.(context) ?? (await importReporter(name, context)));
  }
  // What tests print must not be lost, and must stay out of a report on stdout.
  if (!reporters.some(({ onConsole }) => onConsole)) reporters.push(toStderr);
  return reporters;
}

async function importReporter(name: string, context: ReporterContext): Promise<Reporter> {
  const path = [realPath(context.root, name), realPath(name)].find((each) =>
    existsSync(each),
  );
  if (!path) {
    const known = Object.keys(BUILT_IN).join(", ");
    throw new UsageError(`Unknown reporter "${name}". Give a path, or one of: ${known}`);
  }
  const { default: exported } = await import(path).catch((error: Error) => {
    throw new UsageError(`Cannot load the reporter ${name}: ${error.message}`);
  });
  const reporter = typeof exported === "function" ? new exported(context) : exported;
  if (METHODS.some((method) => typeof reporter?.[method] === "function")) return reporter;
  throw new UsageError(
    `The default export of ${name} has none of: ${METHODS.join(", ")}`,
  );
}
