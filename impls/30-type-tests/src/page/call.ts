import type { Job } from "../worker/protocol.ts";

/** A job, with what a page cannot find out for itself. */
export interface PageJob extends Job {
  name: string;
  env: [string, string | undefined][];
  entries: [string, string][];
}

// Taken at start-up, since tests mock all of these.
const { XMLHttpRequest, fetch, origin } = globalThis as any;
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

const answers = new Map<string, unknown>();

/** As `callWorker`, for the loader, whose answers may have come with an earlier module. */
export function callLoader(name: "load" | "resolve", ...args: string[]): any {
  const key = stringify([name, ...args]);
  if (name === "load" && !answers.has(key))
    for (const [asked, value] of callWorker("prefetch", ...args))
      answers.set(stringify(asked), value);
  return answers.get(key) ?? callWorker(name, ...args);
}

/** For a call that needs the page to keep drawing. */
export async function callWorkerAsync(...nameAndArguments: unknown[]): Promise<void> {
  const request = { method: "POST", body: encode(nameAndArguments) };
  const { error } = await (await fetch(`${origin}/@call`, request)).json();
  if (error) throw new Error(error.message);
}
