import process from "node:process";
import type { Workspace } from "../config/workspace.ts";
import { cannotListen, type InspectorOptions } from "../debug/address.ts";
import { UsageError } from "../shared/errors.ts";
import { getBuiltinModule } from "../shared/libraries.ts";
import type { Output } from "../shared/reporter.ts";

const NOT_A_PAGE =
  "--inspect does not reach a browser's page. Leave it out, or turn off browser mode.";
const ONLY_THE_HOST =
  "This debugger is in runlet's own process. To debug the tests, put --inspect-brk after runlet.\n";

/** So that an inspector which cannot work is one error, and not one for each file. */
export async function checkInspector(
  { config, projects }: Workspace,
  stderr: Output,
): Promise<void> {
  const options = [config, ...projects].find(({ inspector }) => inspector)?.inspector;
  if (options && projects.every(({ browser }) => browser))
    throw new UsageError(NOT_A_PAGE);
  if (options) return tryAddress(options);
  const isHostInspected = process.execArgv.some((flag) => /^--inspect(?!-p)/.test(flag));
  // That is how an editor follows child processes.
  const isPassedOn = /--(require|inspect)/.test(process.env.NODE_OPTIONS ?? "");
  if (isHostInspected && !isPassedOn) stderr.write(ONLY_THE_HOST);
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
