import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

async function main(): Promise<void> {
  const command = "src/cli.ts run --root example invoice.test.ts:4 --inspect-brk=0";
  const runner = Bun.spawn([process.execPath, ...command.split(" ")], {
    stdout: "inherit",
    stderr: "pipe",
  });
  const { value } = await runner.stderr.getReader().read();
  debug(new WebSocket(/ws:\S+/.exec(Buffer.from(value!).toString())![0]));
  process.exitCode = await runner.exited;
}

function debug(socket: WebSocket): void {
  let id = 0;
  const tell = (method: string) => socket.send(JSON.stringify({ id: ++id, method }));
  const mapUrls = new Map<string, string>();
  socket.onopen = () => {
    tell("Debugger.enable");
    tell("Runtime.runIfWaitingForDebugger");
  };
  socket.onmessage = ({ data }) => {
    const { method, params } = JSON.parse(data);
    if (method === "Debugger.scriptParsed")
      mapUrls.set(params.scriptId, params.sourceMapURL);
    if (method !== "Debugger.paused") return;
    const { scriptId, lineNumber, columnNumber } = params.callFrames[0].location;
    const map = new TraceMap(atob(mapUrls.get(scriptId)!.split(",")[1]!));
    const place = { line: lineNumber + 1, column: columnNumber };
    const { source, line } = originalPositionFor(map, place);
    const name = source!.split("/").pop();
    console.log(`Paused on line ${place.line} of the script, which is ${name}:${line}`);
    tell("Debugger.resume");
  };
}

await main();
