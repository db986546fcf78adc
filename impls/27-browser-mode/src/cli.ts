import manifest from "../package.json" with { type: "json" };
import { parseArgs } from "./cli/args.ts";
import { helpText } from "./cli/help.ts";
import { startWorkerEarly } from "./pool/early-worker.ts";
import { openStreams } from "./reporters/output.ts";
import { UsageError } from "./shared/errors.ts";
import { leave } from "./shared/leaving.ts";
import { setTestVariables } from "./shared/variables.ts";

const streams = openStreams();

// Unheard, a failed write would end the process. flush() tells us of any that matters.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

async function main(args: string[]): Promise<boolean> {
  const { filters, flags } = parseArgs(args);
  if (flags.help || flags.version) {
    streams.stdout.write(`${flags.help ? helpText() : `runlet ${manifest.version}`}\n`);
    return true;
  }
  for (const output of [streams.stdout, streams.stderr])
    output.hasColour = flags.color ?? output.hasColour;
  setTestVariables();
  startWorkerEarly();
  // Most of the host is loaded only now, while the worker starts up.
  const { runOrWatch } = await import("./cli/run-or-watch.ts");
  return runOrWatch({ filters, flags, streams });
}

// Workers are in groups of their own, so a Ctrl-C in the terminal does not reach them.
for (const [signal, code] of [
  ["SIGHUP", 129],
  ["SIGINT", 130],
  ["SIGQUIT", 131],
  ["SIGTERM", 143],
] as const) {
  process.on(signal, () => leave(code));
}

// A config is code too, and its process.exit(0) must not look like a pass.
let hasVerdict = false;
process.on("exit", (code) => {
  if (hasVerdict || code > 1) return;
  console.error("A config, or other code in runlet's own process, ended the run early");
  process.exitCode = 1;
});

// Exit outright: a timer or a server that a reporter left behind must not hold us up.
main(process.argv.slice(2))
  .catch(async (error: Error) => {
    streams.stderr.write(
      `${error instanceof UsageError ? error.message : error.stack}\n`,
    );
    (await import("./cli/failed-shard.ts")).emptyBlobOfFailedRun(process.argv.slice(2));
    return false;
  })
  .then(async (passed) => {
    // Writes to a pipe are queued, and exiting would cut them off.
    const lost = await streams.flush();
    if (lost) console.error(`Cannot write the output: ${lost.message}`);
    hasVerdict = true;
    // A reporter of Vitest's fails a run by setting the code.
    process.exit(passed && !lost && !process.exitCode ? 0 : 1);
  });
