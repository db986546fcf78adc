import type { Config } from "../config/options/index.ts";
import { openWorkspace, runOnce, type RunRequest } from "../host/run.ts";
import { UsageError } from "../shared/errors.ts";
import { isCI } from "../shared/variables.ts";

export async function runOrWatch(request: RunRequest): Promise<boolean> {
  const workspace = await openWorkspace(request);
  if (shouldWatch(workspace.config, request.flags.watch))
    return (await import("../watch/index.ts")).runWatchMode(workspace, request);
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
