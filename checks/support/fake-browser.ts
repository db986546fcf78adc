import { chmodSync } from "node:fs";
import { join } from "node:path";
import { excerpt, Mismatch } from "./check.ts";
import { createProject, type Project, type RunOptions } from "./command.ts";

// Windows cannot start a script as if it were a program, so it is Playwright that is fake.
const PLAYWRIGHT = {
  "node_modules/playwright-core/package.json": `{ "name": "playwright-core", "main": "index.js" }`,
  "node_modules/playwright-core/index.js": `exports.chromium = {
    async launch(options) {
      require("node:fs").appendFileSync(process.env.RAN_LOG, JSON.stringify(options) + "\\n");
      throw new Error("This browser is a fake");
    },
  };`,
};

/** A project with one test file, and an empty program at each of these paths. */
export function projectWithPrograms(
  programs: string[],
  files: Record<string, string> = {},
): Project {
  const project = createProject({ ...PLAYWRIGHT, "a.test.ts": "", ...files });
  for (const name of programs) {
    project.write(name, "");
    chmodSync(join(project.root, name), 0o755);
  }
  return project;
}

/** What `run --browser` asks the project's Playwright to launch. The path has forward slashes. */
export async function launchOf(
  project: Project,
  args: string[],
  options: RunOptions,
): Promise<{ executablePath?: string; args?: string[] }> {
  const { ran, output } = await project.run(["run", "--browser", ...args], options);
  if (!ran[0])
    throw new Mismatch(
      "The project's playwright-core launches a browser.",
      excerpt(output),
    );
  const launch = JSON.parse(ran[0]);
  return { ...launch, executablePath: launch.executablePath?.replaceAll("\\", "/") };
}

/** Where a page would be opened, this makes the page's requests, and notes the replies. */
const ASKING_PLAYWRIGHT = `const { appendFileSync, readFileSync } = require("node:fs");
  const { Server } = require("node:http");
  const note = (entry) => appendFileSync(process.env.RAN_LOG, JSON.stringify(entry) + "\\n");
  const { listen } = Server.prototype;
  let server, token;
  Server.prototype.listen = function (...args) { server = this; return listen.apply(this, args); };
  const page = {
    on() {}, close() {},
    async screenshot() { throw new Error("This page cannot draw"); },
    context: () => ({ addCookies([{ value }]) { token = value; } }),
    evaluateHandle: () => ({ evaluate() {} }),
    async goto(url) {
      const { address, port } = server.address();
      const replies = [];
      for (const { path = "/@call", call, cookie = "runlet=TOKEN", dest = "empty" } of JSON.parse(readFileSync(__dirname + "/../../requests.json"))) {
        const headers = { "sec-fetch-dest": dest, ...(cookie && { cookie: cookie.replace("TOKEN", token) }) };
        const response = await fetch("http://127.0.0.1:" + port + path, { method: call ? "POST" : "GET", headers, body: JSON.stringify(call) });
        replies.push({ status: response.status, type: response.headers.get("content-type"), body: await response.text() });
      }
      note({ url, token, address, port, replies });
    },
  };
  const close = () => note({ isListening: server.listening });
  exports.chromium = { launch: () => ({ isConnected: () => true, newPage: () => page, close }) };`;

export interface PageRequest {
  path?: string;
  /** The name of a function of the worker's, and its arguments. */
  call?: unknown[];
  /** TOKEN stands for the server's token. */
  cookie?: string;
  /** What the browser means to do with the file. */
  dest?: string;
}

/** Plays each test file's page, with no browser. The last note is made as the browser closes. */
export async function visitServers(
  project: Project,
  requests: PageRequest[],
  args: string[] = [],
): Promise<any[]> {
  project.write("requests.json", JSON.stringify(requests).replaceAll("},{", "},\n{"));
  project.write("node_modules/playwright-core/index.js", ASKING_PLAYWRIGHT);
  const env = { RUNLET_BROWSER: process.execPath, NO_PROXY: "127.0.0.1" };
  const { ran, output } = await project.run(
    ["run", "--browser", "--maxWorkers=1", ...args],
    { env },
  );
  const notes = ran.map((line) => JSON.parse(line));
  if (!notes[0]?.replies)
    throw new Mismatch("The server answers a page.", excerpt(output));
  return notes;
}

/** The worker's replies to these calls, each as `{ value }` or `{ error }`. */
export async function callsTo(
  project: Project,
  calls: unknown[][],
  args?: string[],
): Promise<any[]> {
  const [{ replies }] = await visitServers(
    project,
    calls.map((call) => ({ call })),
    args,
  );
  return replies.map(({ status, body }: any, index: number) => {
    if (status === 200 && body.startsWith("{")) return JSON.parse(body);
    throw new Mismatch(
      `A JSON object in reply to ${JSON.stringify(calls[index])}`,
      `Status ${status}: ${excerpt(body)}`,
    );
  });
}
