import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { transpile } from "../loader/transpile.ts";
import { RUNNER_EXTENSION, RUNNER_FOLDER } from "../shared/paths.ts";
import { redirectEnv } from "./env.ts";

export type FileResponse = [type: string, body: string | Buffer];
/** The functions that the page may call, by name. */
type Calls = Record<string, (...args: any[]) => unknown>;
type PageServer = { url: string; token: string; close(): void };

/** Where a page finds the runner. */
export const PAGE_ENTRY = `/@runner/page${RUNNER_EXTENSION}`;
const HTML =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>runlet</title><link rel="icon" href="data:,"><body>';

const runnerFiles: Record<string, string> = Object.create(null);

function readRunner(name: string): string {
  if (runnerFiles[name]) return runnerFiles[name];
  if (name.includes("..")) throw new Error(`${name} is not a file of the runner's`);
  const file = join(RUNNER_FOLDER, name);
  const source = readFileSync(file, "utf8");
  const code = file.endsWith(".ts") ? transpile(file, source, {}).code : source;
  return (runnerFiles[name] = redirectEnv(code));
}

/** Serves one test file's page. */
export function startServer(
  readFile: (address: string, isScript: boolean) => FileResponse,
  calls: Calls,
): Promise<PageServer> {
  return listen(async (request) => {
    const path = new URL(request.url!, "http://page").pathname;
    if (path === "/") return ["text/html", HTML];
    if (path === "/@call") return ["application/json", await answerCall(request, calls)];
    if (path.startsWith("/@runner/")) {
      return ["text/javascript", readRunner(path.slice("/@runner/".length))];
    }
    // The browser says what it means to do with the file.
    return readFile(
      path,
      /script|worker|worklet/.test(String(request.headers["sec-fetch-dest"])),
    );
  });
}

async function listen(
  respond: (request: IncomingMessage) => Promise<FileResponse>,
): Promise<PageServer> {
  const token = randomUUID();
  const server = createServer((request, response) => {
    // Any program on this machine can reach the port, and so can any site that is open.
    if (!request.headers.cookie?.split("; ").includes(`runlet=${token}`))
      return void response.writeHead(403).end();
    respond(request).then(
      ([type, body]) => response.writeHead(200, { "content-type": type }).end(body),
      (error) => response.writeHead(404).end(error.message),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, token, close: (): void => server.close().closeAllConnections() };
}

/** Gives the text of the reply to one of the page's calls. */
async function answerCall(request: IncomingMessage, calls: Calls): Promise<string> {
  const [name, ...args] = (await json(request)) as [string, ...unknown[]];
  try {
    return JSON.stringify({ value: await calls[name]!(...args) });
  } catch (thrown) {
    const { message, code, position } = Object(thrown);
    return JSON.stringify({ error: { message, code, position } });
  }
}
