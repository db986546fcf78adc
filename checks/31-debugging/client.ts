import { Mismatch } from "../support/check.ts";
import { createProject, succeeds, type User } from "../support/command.ts";

export const ADDRESS = /ws:\/\/127\.0\.0\.1:\d+\/[\w-]{36}/;

export type Client = Awaited<ReturnType<typeof attach>>;

/** Connects to the next address that the runner prints, as a debugger does. */
export async function attach(user: User) {
  const url = await user.sees(ADDRESS);
  const socket = new WebSocket(url);
  const messages: any[] = [];
  socket.onmessage = ({ data }) => messages.push(JSON.parse(data));
  await new Promise((resolve) => (socket.onopen = socket.onclose = resolve));

  async function take(what: string, isIt: (message: any) => boolean): Promise<any> {
    while (!messages.some(isIt)) {
      if (socket.readyState === WebSocket.CLOSED)
        throw new Mismatch(`The debugger gets ${what}.`, "The worker ended first.");
      await Bun.sleep(5);
    }
    return messages.splice(messages.findIndex(isIt), 1)[0];
  }
  let count = 0;
  const tell = (method: string, params = {}) =>
    socket.send(JSON.stringify({ id: ++count, method, params }));
  async function ask(method: string, params = {}): Promise<any> {
    tell(method, params);
    const id = count;
    return (await take(`an answer to ${method}`, (each) => each.id === id)).result;
  }
  const scripts = () =>
    messages.flatMap((each) =>
      each.method === "Debugger.scriptParsed" ? each.params : [],
    );
  const scriptOf = (name: string) => scripts().findLast(({ url }) => url.endsWith(name));

  await ask("Debugger.enable");
  tell("Runtime.runIfWaitingForDebugger");
  return {
    url,
    ask,
    mapOf: (name: string) => readMap(scriptOf(`/${name}`)),
    resume: () => tell("Debugger.resume"),
    leave: () => socket.close(),
    /** Waits for a pause. Its `place` is what an editor would show, such as "a.ts:3". */
    async paused() {
      const { params } = await take(
        "a pause",
        (each) => each.method === "Debugger.paused",
      );
      const { location, callFrameId } = params.callFrames[0];
      const map = readMap(scripts().find((each) => each.scriptId === location.scriptId));
      const [, source, line] =
        map.lines[location.lineNumber]?.findLast(([at]) => at <= location.columnNumber) ??
        [];
      return {
        place: `${map.sources[source]?.split("/").at(-1)}:${line + 1}`,
        evaluate: async (expression: string) =>
          (await ask("Debugger.evaluateOnCallFrame", { callFrameId, expression })).result
            .value,
      };
    },
    /** Sets a breakpoint on the first code that the map gives for a line of the source. */
    async breakAt(name: string, line: number) {
      const script = scriptOf(`/${name}`);
      const isOnLine = (segment: number[]) => segment[2] === line - 1;
      const { lines } = readMap(script);
      const lineNumber = lines.findIndex((each) => each.some(isOnLine));
      if (lineNumber < 0)
        throw new Mismatch(`The map has line ${line} of ${name}.`, "It does not.");
      const [columnNumber] = lines[lineNumber].find(isOnLine);
      const location = { scriptId: script.scriptId, lineNumber, columnNumber };
      await ask("Debugger.setBreakpoint", { location });
    },
    codeOf: async (name: string): Promise<string> =>
      (await ask("Debugger.getScriptSource", { scriptId: scriptOf(`/${name}`).scriptId }))
        .scriptSource,
  };
}

function readMap(script: any) {
  const data = /^data:application\/json.*;base64,(.*)/.exec(script?.sourceMapURL)?.[1];
  if (!data)
    throw new Mismatch(
      "The script has a source map, in a data: URL.",
      `${script?.url} has ${script?.sourceMapURL?.slice(0, 60) || "none"}.`,
    );
  const map = JSON.parse(Buffer.from(data, "base64").toString());
  return { ...map, lines: decode(map.mappings) };
}

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function decode(mappings: string): number[][][] {
  const totals = [0, 0, 0, 0];
  const toNumber = (letters: string): number => {
    const whole = [...letters].reduceRight(
      (sum, each) => sum * 32 + (BASE64.indexOf(each) % 32),
      0,
    );
    return whole % 2 ? (1 - whole) / 2 : whole / 2;
  };
  return mappings.split(";").map((line) => {
    totals[0] = 0;
    return (line ? line.split(",") : []).map((segment) => {
      const numbers = segment.match(/[g-z\d+/]*[A-Za-f]/g) ?? [];
      if (numbers.length !== 4 || numbers.join("") !== segment)
        throw new Mismatch("Each segment is four numbers.", `One is "${segment}".`);
      return numbers.map((each, field) => (totals[field] += toNumber(each)));
    });
  });
}

/** Runs the files under --inspect-brk, and hands over the debugger at its first pause. */
export async function debug(
  files: Record<string, string>,
  work: (client: Client, user: User) => Promise<void>,
  args: string[] = [],
) {
  const run = await createProject(files).run(["run", "--inspect-brk=0", ...args], {
    async drive(user) {
      const client = await attach(user);
      await client.paused();
      await work(client, user);
    },
  });
  succeeds(run);
  return run;
}

/** A server of the check's own, on a port that was free. */
export function takePort() {
  return Bun.listen({ hostname: "127.0.0.1", port: 0, socket: { data() {} } });
}

export function freePort(): number {
  const server = takePort();
  const { port } = server;
  server.stop(true);
  return port;
}
