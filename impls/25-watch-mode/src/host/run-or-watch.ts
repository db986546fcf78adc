import { type Config, isCI } from "./config.ts";
import { openWorkspace, type Request, runOnce } from "./start.ts";
import { UsageError } from "./usage-error.ts";

export async function runOrWatch(request: Request): Promise<boolean> {
  const workspace = await openWorkspace(request);
  if (shouldWatch(workspace.config, request.flags.watch))
    return (await import("../watch/index.ts")).watch(workspace, request);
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
