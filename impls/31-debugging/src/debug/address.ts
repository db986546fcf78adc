import { UsageError } from "../shared/errors.ts";

export interface InspectorOptions {
  host: string;
  /** Zero means any that is free. */
  port: number;
  /** Whether to wait for a debugger, and pause before the first test file. */
  waits: boolean;
}

/** Whoever reaches an inspector can run any code, so by default only this machine can. */
export const DEFAULT_ADDRESS = { host: "127.0.0.1", port: 9229 };

/** Reads "9230", "localhost", "localhost:9230" or "[::1]:9230". */
export function parseAddress(text: string): { host?: string; port?: number } {
  if (/^\d+$/.test(text)) return { port: Number(text) };
  const match = /^(?:\[([\da-f:.]+)\]|([\w.-]*))(?::(\d+))?$/i.exec(text);
  if (!match)
    throw new UsageError(`The inspector's address is [host:]port, not "${text}"`);
  const [, bracketed, name, port] = match;
  return {
    host: bracketed ?? (name || undefined),
    port: port ? Number(port) : undefined,
  };
}

export function cannotListen({ host, port }: InspectorOptions, why: string): UsageError {
  return new UsageError(
    `The inspector cannot listen on ${host}:${port}: ${why}. ` +
      "Give another address, or 0 for any free port, as in --inspect-brk=0.",
  );
}
