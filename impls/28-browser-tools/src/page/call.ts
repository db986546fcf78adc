// Taken at start-up, since tests mock all of these.
const { XMLHttpRequest, fetch } = globalThis as any;
const { parse, stringify } = JSON;

function unwrap(text: string): any {
  const { value, error } = parse(text);
  if (error) throw Object.assign(new Error(error.message), error);
  return value;
}

/** Calls a function of the worker's, and blocks the page until it has answered. */
export function call(...nameAndArguments: unknown[]): any {
  const request = new XMLHttpRequest();
  request.open("POST", "/@call", false);
  request.send(stringify(nameAndArguments));
  return unwrap(request.responseText);
}

/** For a call that needs the page to keep drawing. */
export async function callLater(...nameAndArguments: unknown[]): Promise<any> {
  const response = await fetch("/@call", {
    method: "POST",
    body: stringify(nameAndArguments),
  });
  return unwrap(await response.text());
}
