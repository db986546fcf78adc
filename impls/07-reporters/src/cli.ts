import manifest from "../package.json" with { type: "json" };
import { parseArgs } from "./cli/args.ts";
import { helpText } from "./cli/help.ts";
import { resolveConfig } from "./config/options/index.ts";
import { discover } from "./host/discover.ts";
import { createReporters } from "./host/reporters.ts";
import { runFiles } from "./host/run-files.ts";
import { openStreams } from "./reporters/output.ts";
import { UsageError } from "./shared/errors.ts";
import { setTestVariables } from "./shared/variables.ts";

// Taken at start-up, since tests get a process.exit that throws.
const realExit = process.exit.bind(process);

function exit(code: number): void {
  // Added last, so that a test's own listener cannot change the code.
  process.on("exit", () => (process.exitCode = code));
  realExit(code);
}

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
  const config = resolveConfig(flags);
  const reporters = await createReporters(config, streams);
  const specs = await discover(config, filters);
  return (await runFiles(specs, config, reporters)).passed;
}

// Until the run says otherwise, it has failed.
process.exitCode = 1;

// Exit outright: a timer or a server that a test left behind must not hold us up.
main(process.argv.slice(2))
  .catch((error: Error) => {
    streams.stderr.write(
      `${error instanceof UsageError ? error.message : error.stack}\n`,
    );
    return false;
  })
  .then(async (passed) => {
    // Writes to a pipe are queued, and exiting would cut them off.
    const lost = await streams.flush();
    if (lost) console.error(`Cannot write the output: ${lost.message}`);
    exit(passed && !lost ? 0 : 1);
  });
