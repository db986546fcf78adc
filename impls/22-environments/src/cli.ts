import manifest from "../package.json" with { type: "json" };
import { parseArgs } from "./host/args.ts";
import { loadConfig } from "./host/config.ts";
import { discover } from "./host/discover.ts";
import { startEarly } from "./host/early-worker.ts";
import { helpText } from "./host/flags.ts";
import { withGlobalSetup } from "./host/global-setup.ts";
import { stderr, stdout } from "./host/output.ts";
import { createReporters } from "./host/reporters.ts";
import { runFiles } from "./host/run.ts";
import { UsageError } from "./host/usage-error.ts";
import { killAllWorkers } from "./host/worker-process.ts";

async function main(args: string[]): Promise<boolean> {
  const { filters, flags } = parseArgs(args);
  if (flags.help || flags.version) {
    console.log(flags.help ? helpText() : `runlet ${manifest.version}`);
    return true;
  }
  process.env.NODE_ENV ??= "test";
  Object.assign(process.env, { TEST: "true", VITEST: "true" });
  startEarly();
  const config = await loadConfig(flags);
  const reporters = await createReporters(config);
  const names = await discover(config, filters);
  return withGlobalSetup(config, () => runFiles(names, config, reporters));
}

// Workers are in groups of their own, so a Ctrl-C in the terminal does not reach them.
process.on("exit", killAllWorkers);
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
    stderr.write(`${error instanceof UsageError ? error.message : error.stack}\n`);
    return false;
  })
  .then(async (passed) => {
    // Writes to a pipe are queued, and exiting would cut them off.
    await Promise.all([stdout.flush(), stderr.flush()]);
    hasVerdict = true;
    process.exit(passed ? 0 : 1);
  });
