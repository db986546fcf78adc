import type { Job } from "../worker/protocol.ts";

/** A job, with what a page cannot find out for itself. */
export interface PageJob extends Job {
  name: string;
  env: [string, string | undefined][];
  entries: [string, string][];
}

// Taken at start-up, since tests mock all of these.
const { XMLHttpRequest, origin } = globalThis as any;
const { open, send } = XMLHttpRequest.prototype;
const { parse, stringify } = JSON;

/** A test may put anything in its meta. What JSON cannot carry must not cost the result. */
function encode(values: unknown[]): string {
  try {
    return stringify(values);
  } catch {
    return stringify(values, (key, value) => (key === "meta" ? undefined : value));
  }
}

/** Calls a function of the worker's, and blocks the page until it has answered. */
export function callWorker(...nameAndArguments: unknown[]): any {
  const request = new XMLHttpRequest();
  open.call(request, "POST", `${origin}/@call`, false);
  send.call(request, encode(nameAndArguments));
  const { value, error } = parse(request.responseText);
  if (error) throw Object.assign(new Error(error.message), error);
  return value;
}
