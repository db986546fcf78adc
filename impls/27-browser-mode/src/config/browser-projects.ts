import { UsageError } from "../shared/errors.ts";
import type { Config } from "./options/index.ts";

/** Only for the projects that are going to run. */
export function checkBrowserProject({ browser }: Config, root: Config): void {
  if (browser && root.coverage)
    throw new UsageError(
      "Coverage is not supported in browser mode. Choose the other projects with --project.",
    );
}
