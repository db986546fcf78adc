import { resolve } from "node:path";
import type { Config } from "../config/options/index.ts";
import { FILE_REPORTERS } from "../config/options/reports.ts";
import type { Workspace } from "../config/workspace.ts";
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
import { adapted, loadCustomReporters } from "./custom-reporters.ts";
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
const NEEDS_ONE_TAKER =
  `--outputFile needs exactly one of these reporters: ${FILE_REPORTERS.join(", ")}. ` +
  "For any other case, name the reporter: --outputFile.json=report.json";

export async function createReporters(
  workspace: Workspace,
  streams: Streams,
): Promise<Reporter[]> {
  const [{ config }, { stdout, stderr }] = [workspace, streams];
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
  // All at once, in case a reporter cannot be loaded. One of Vitest's writes its own.
  for (const [name, path] of Object.entries(paths))
    if (Object.hasOwn(BUILT_IN, name)) openFile(realPath(root, path));

  const reporters: Reporter[] = [];
  let isConsoleShown = false;
  for (const source of [...new Set(config.reporter), ...(config.reporterObjects ?? [])]) {
    const name = typeof source === "string" ? source : "";
    const path = Object.hasOwn(paths, name) && resolve(root, paths[name]!);
    function open(): ReporterContext {
      const file = path ? openFile(path) : undefined;
      return { root, output: file ?? stdout, errorOutput: file ?? stderr };
    }
    const made = Object.hasOwn(BUILT_IN, name)
      ? [BUILT_IN[name]!(open())]
      : await loadCustomReporters(source, workspace, streams, open);
    const isReport = path && /^(json|junit|tap)$/.test(name);
    reporters.push(...(isReport ? [withDraft(made[0]!, path)] : made));
    isConsoleShown ||= name !== "junit" && made.some(showsConsole);
  }
  // A reporter of Vitest's reads the option for itself.
  if (!reporters.some((each) => adapted.has(each))) refuseUnusedFiles(config, paths);
  // What tests print must not be lost, and must stay out of a report on stdout.
  if (!isConsoleShown) reporters.push(toStderr);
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

function showsConsole(reporter: Reporter): boolean {
  const hooks = adapted.get(reporter);
  return hooks ? "onUserConsoleLog" in hooks : Boolean(reporter.onConsole);
}

function assignFiles({ reporter, outputFile }: Config): Record<string, string> {
  const { "": unnamed, ...paths } = outputFile;
  const takers = FILE_REPORTERS.filter((name) => reporter.includes(name) && !paths[name]);
  if (unnamed === undefined || takers.length === 0) return paths;
  if (takers.length === 1) return { ...paths, [takers[0]!]: unnamed };
  throw new UsageError(NEEDS_ONE_TAKER);
}

function refuseUnusedFiles(
  { reporter, outputFile }: Config,
  paths: Record<string, string>,
): void {
  const unused = Object.keys(paths).find((name) => !reporter.includes(name));
  if (unused) throw new UsageError(`--outputFile.${unused} needs --reporter=${unused}`);
  if ("" in outputFile && !Object.values(paths).includes(outputFile[""]!))
    throw new UsageError(NEEDS_ONE_TAKER);
}
