import { spawn } from "node:child_process";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Shown as one message, with no stack. */
export class LaunchError extends Error {
  constructor(message, ending = { code: 1 }) {
    super(message);
    this.ending = ending;
  }
}

/** Runs a command to its end, and gives its `code`, or the `signal` that ended it. */
export async function run([program, ...args], options = {}) {
  const child = spawn(program, args, { stdio: "inherit", ...options });
  // On Windows the console tells the child itself, and kill() would cut its tidying short.
  const passOn = (signal) => process.platform === "win32" || child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  try {
    return await new Promise((resolve, reject) => {
      child.on("exit", (code, signal) => resolve({ code, signal }));
      child.on("error", ({ message }) =>
        reject(new LaunchError(`Could not start ${program}: ${message}`)),
      );
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}

/** Ends this process as that one ended, so that a shell can tell a signal from a failure. */
export function endLike({ code, signal }) {
  process.exitCode = code ?? 1;
  if (signal) process.kill(process.pid, signal);
}
