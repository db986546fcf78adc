import process from "node:process";
import type { Workspace } from "../config/workspace.ts";
import { cannotListen, type InspectorOptions } from "../debug/address.ts";
import { UsageError } from "../shared/errors.ts";
import { getBuiltinModule } from "../shared/libraries.ts";
import type { Output } from "../shared/reporter.ts";

/** So that an inspector which cannot work is one error, and not one for each file. */
export async function checkInspector(
  { config, projects }: Workspace,
  stderr: Output,
): Promise<void> {
  const options = [config, ...projects].find(({ inspector }) => inspector)?.inspector;
  if (options && projects.every(({ browser }) => browser))
    throw new UsageError(
      "--inspect does not reach a browser's page. Use --browser.headless=false, and the browser's own tools.",
    );
  if (options) return tryAddress(options);
  // An editor that follows child processes says so in NODE_OPTIONS.
  if (
    process.execArgv.some((flag) => flag.startsWith("--inspect")) &&
    !process.env.NODE_OPTIONS
  )
    stderr.write(
      "This debugs runlet's own process. For the tests, give runlet --inspect-brk.\n",
    );
}

function tryAddress(options: InspectorOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    const server = getBuiltinModule("node:net").createServer();
    server.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      reject(
        cannotListen(options, code === "EADDRINUSE" ? "the port is taken" : message),
      ),
    );
    // An editor that is waiting for this port may connect, and would hold it open.
    server.on("connection", (socket) => socket.destroy());
    server.listen(options.port, options.host, () => server.close(() => resolve()));
  });
}
