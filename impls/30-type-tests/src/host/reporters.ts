import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { importModule } from "../config/import-module.ts";
import type { Config } from "../config/options/index.ts";
import { FILE_REPORTERS } from "../config/options/reports.ts";
import { coverageReporter } from "../coverage/reporter.ts";
import { blobPath, blobReporter } from "../reporters/blob.ts";
import { Broadcast } from "../reporters/broadcast.ts";
import { githubActionsReporter } from "../reporters/github-actions.ts";
import { jsonReporter } from "../reporters/json.ts";
import { junitReporter } from "../reporters/junit.ts";
import { listReporter } from "../reporters/list.ts";
import { openFile, type Streams } from "../reporters/output.ts";
import { tapReporter } from "../reporters/tap.ts";
import { terminalReporter } from "../reporters/terminal.ts";
import { UsageError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import type { Reporter, ReporterContext } from "../shared/reporter.ts";
import { noteBlobPath } from "./stale-blobs.ts";

const BUILT_IN: Record<string, (context: ReporterContext) => Reporter> = {
  default: (context) => terminalReporter("default", context),
  verbose: (context) => terminalReporter("verbose", context),
  dot: (context) => terminalReporter("dot", context),
  json: jsonReporter,
  junit: junitReporter,
  tap: tapReporter,
  blob: blobReporter,
  "github-actions": githubActionsReporter,
};
const METHODS = [
  "onRunStart",
  "onFileStart",
  "onConsole",
  "onTestEnd",
  "onFileEnd",
  "onRunEnd",
  "onClose",
];

export async function createReporters(
  config: Config,
  { stdout, stderr }: Streams,
): Promise<Reporter[]> {
  const { root } = config;
  const toStderr: Reporter = { onConsole: ({ text }) => stderr.write(text) };
  if (config.list) {
    const output = config.jsonFile ? openFile(resolve(root, config.jsonFile)) : stdout;
    return [listReporter({ root, output, errorOutput: stderr }, config), toStderr];
  }
  const paths = assignFiles(config);
  if (config.reporter.includes("blob")) {
    if (config.mergeReports)
      throw new UsageError(
        "--merge-reports cannot write a blob. Choose another --reporter.",
      );
    paths.blob ??= blobPath(config.shard);
    noteBlobPath(config.shard, resolve(root, paths.blob));
  }
  const files = Object.values(paths).map((path) => realPath(root, path));
  const shared = files.find((file, index) => files.indexOf(file) !== index);
  if (shared) throw new UsageError(`Two reports cannot share the --outputFile ${shared}`);
  // All at once, in case a reporter cannot be loaded.
  for (const file of files) openFile(file);

  const reporters: Reporter[] = [];
  const names = [...new Set(config.reporter)];
  for (const name of names) {
    const file = Object.hasOwn(paths, name)
      ? openFile(resolve(root, paths[name]!))
      : undefined;
    const context = { root, output: file ?? stdout, errorOutput: file ?? stderr };
    const create = Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined;
    const reporter = create?.(context) ?? (await importReporter(name, context));
    const isReport = file && /^(json|junit|tap)$/.test(name);
    reporters.push(
      isReport ? withDraft(reporter, resolve(root, paths[name]!)) : reporter,
    );
  }
  for (const object of config.reporterObjects ?? [])
    reporters.push(toReporter(object, "An object in test.reporters"));
  // What tests print must not be lost, and must stay out of a report on stdout.
  if (!reporters.some(({ onConsole }, at) => onConsole && names[at] !== "junit"))
    reporters.push(toStderr);
  if (config.coverage) {
    const isStdoutTaken = config.reporter.some(
      (name) => /^(json|junit|tap)$/.test(name) && !paths[name],
    );
    reporters.push(
      coverageReporter(config.coverage, {
        root,
        output: isStdoutTaken ? stderr : stdout,
        errorOutput: stderr,
      }),
    );
  }
  return reporters;
}

export async function closeReporters(reporters: Reporter[]): Promise<void> {
  const events = new Broadcast(reporters);
  events.send("onClose");
  await events.finish();
}

/** A teardown may read or upload a report, so it is written before that and again after. */
function withDraft(reporter: Reporter, path: string): Reporter {
  const onRunEnd: Reporter["onRunEnd"] = (run) => {
    openFile(path);
    return reporter.onRunEnd!(run);
  };
  return { ...reporter, onTeardown: onRunEnd, onRunEnd };
}

function assignFiles({ reporter, outputFile }: Config): Record<string, string> {
  const { "": unnamed, ...paths } = outputFile;
  const unused = Object.keys(paths).find((name) => !reporter.includes(name));
  if (unused) throw new UsageError(`--outputFile.${unused} needs --reporter=${unused}`);
  if (unnamed === undefined) return paths;

  const takers = FILE_REPORTERS.filter((name) => reporter.includes(name) && !paths[name]);
  if (takers.length === 1) return { ...paths, [takers[0]!]: unnamed };
  throw new UsageError(
    `--outputFile needs exactly one of these reporters: ${FILE_REPORTERS.join(", ")}. ` +
      "For any other case, name the reporter: --outputFile.json=report.json",
  );
}

async function importReporter(name: string, context: ReporterContext): Promise<Reporter> {
  const path = [realPath(context.root, name), realPath(name)].find((each) =>
    existsSync(each),
  );
  if (!path) {
    const known = Object.keys(BUILT_IN).join(", ");
    throw new UsageError(`Unknown reporter "${name}". Give a path, or one of: ${known}`);
  }
  const { default: exported } = await importModule(path, { root: context.root });
  const reporter = typeof exported === "function" ? new exported(context) : exported;
  return toReporter(reporter, `The default export of ${name}`);
}

function toReporter(given: any, what: string): Reporter {
  if (METHODS.some((method) => typeof given?.[method] === "function")) return given;
  throw new UsageError(`${what} has none of: ${METHODS.join(", ")}`);
}
