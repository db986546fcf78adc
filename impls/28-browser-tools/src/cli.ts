import manifest from "../package.json" with { type: "json" };
import { parseArgs } from "./host/args.ts";
import { type Config, isCI } from "./host/config.ts";
import { helpText } from "./host/flags.ts";
import { openStreams } from "./host/output.ts";
import { openWorkspace, runOnce } from "./host/start.ts";
import { UsageError } from "./host/usage-error.ts";
import { watch } from "./watch/index.ts";

const streams = openStreams();

async function main(args: string[]): Promise<boolean> {
  const { filters, flags } = parseArgs(args);
  if (flags.help || flags.version) {
    streams.stdout.write(`${flags.help ? helpText() : `runlet ${manifest.version}`}\n`);
    return true;
  }
  const request = { filters, flags, streams };
  const workspace = await openWorkspace(request);
  if (shouldWatch(workspace.config, flags.watch)) return watch(workspace, request);
  return (await runOnce(workspace, request)).passed;
}

/** A script that starts watching never ends, so unless asked, we need signs of a person. */
function shouldWatch(config: Config, flag: boolean | undefined): boolean {
  if (config.run || config.list || config.bench || config.shard || config.mergeReports) {
    if (flag)
      throw new UsageError(
        "--watch cannot go with run, list, bench, --shard or --merge-reports",
      );
    return false;
  }
  return (
    flag ??
    (config.watch !== false &&
      !isCI() &&
      Boolean(process.stdin.isTTY && process.stdout.isTTY))
  );
}

// Workers are in groups of their own, so a Ctrl-C in the terminal does not reach them.
for (const [signal, code] of [
  ["SIGHUP", 129],
  ["SIGINT", 130],
  ["SIGQUIT", 131],
  ["SIGTERM", 143],
] as const) {
  process.on(signal, () => process.exit(code));
}

// Until the run says otherwise, it has failed.
process.exitCode = 1;

// A config is code too, and its process.exit(0) must not look like a pass.
let hasVerdict = false;
process.on("exit", (code) => {
  if (hasVerdict || code > 1) return;
  console.error("A config, or other code in runlet's own process, ended the run early");
  process.exitCode = 1;
});

// Exit outright: a timer or a server that a reporter left behind must not hold us up.
main(process.argv.slice(2))
  .catch((error: Error) => {
    streams.stderr.write(
      `${error instanceof UsageError ? error.message : error.stack}\n`,
    );
    return false;
  })
  .then(async (passed) => {
    // Writes to a pipe are queued, and exiting would cut them off.
    await streams.flush();
    hasVerdict = true;
    process.exit(passed ? 0 : 1);
  });
