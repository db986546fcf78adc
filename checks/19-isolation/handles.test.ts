import { createServer } from "node:http";
import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { isGone, signals } from "../support/machine.ts";

const HEAD = `${uses("test, expect, vi")} import net from "node:net"; import http from "node:http";
  import children from "node:child_process"; import { once } from "node:events"; import fs from "node:fs";
  const pause = (time = 30) => new Promise((done) => setTimeout(done, time));
  const listen = async (server) => (await once(server.listen(0, "127.0.0.1"), "listening"), server.address().port);
  const get = (url) => new Promise((done) => http.get(url, (reply) => reply.setEncoding("utf8").on("data", done)));
  const leak = () => ran("leak"), hideout = Array.prototype.flat;
  const leakIfLate = () => hideout.isSecond && leak();`;

/**
 * Runs one body after the other, each as a file, in one slot. No callback may call `leak`.
 * Gives the number of workers used. `notes` are what the first file returned, and `hideout`
 * is too deep to be put back, so it can show the second file what became of a handle.
 */
async function inTurn(first, second, { env = {}, files = {} } = {}) {
  const file = `${HEAD} test("t", async () => {
    ran(process.pid);
    if (!fs.existsSync("notes")) return fs.writeFileSync("notes", JSON.stringify((await (async () => { ${first} })()) ?? 0));
    const notes = JSON.parse(fs.readFileSync("notes", "utf8")); hideout.isSecond = true; ${second}
  });`;
  const all = { "a.test.ts": file, "b.test.ts": file, ...files };
  const run = await runFiles(all, ["--maxWorkers=1"], { env });
  succeeds(run);
  lacks(run.ran.join(), "leak");
  same(run.ran.length, 2);
  return new Set(run.ran).size;
}

/** A server outside the worker. It answers with the client's port, and never answers /slow. */
async function withServer(use) {
  const server = createServer((request, reply) => {
    if (request.url !== "/slow") reply.end(`${request.socket.remotePort}`);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  try {
    return await use({ env: { SERVER: `http://127.0.0.1:${server.address().port}` } });
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Bun's fetch keeps its connections where no runner can close them. */
const WORKERS_AFTER_FETCH = /^\["[^"]*node(\.exe)?"/.test(
  process.env.RUNLET_COMMAND ?? "",
)
  ? 1
  : 2;

section("Step 5: Give the verdict");

check("a server that is left listening is closed, and the worker goes on", async () => {
  const refused = `await expect(once(net.connect(notes, "127.0.0.1"), "connect")).rejects.toThrow()`;
  const workers = await Promise.all([
    inTurn(`return listen(net.createServer(leak).on("close", leak).unref())`, refused),
    inTurn(`return listen(http.createServer(leak).on("close", leak))`, refused),
  ]);
  same(workers, [1, 1]);
});

section("Also in this stage");

check("a file that serves and makes a request keeps its worker", async () => {
  const body = `const server = http.createServer((_, reply) => reply.end("hello"));
    expect(await get("http://127.0.0.1:" + await listen(server))).toBe("hello"); server.close();`;
  same(await inTurn(body, body), 1);
});

check(
  "both ends of an idle connection are closed, and no listener hears of it",
  async () => {
    const first = `const server = net.createServer({ pauseOnConnect: true }), accepted = once(server, "connection");
    const ends = [net.connect(await listen(server), "127.0.0.1").pause(), (await accepted)[0]];
    await pause(); server.close(leak);
    for (const end of ends) end.on("close", leak).on("end", leak).on("error", leak);
    hideout.ends = ends;`;
    const second = `await pause(); expect(hideout.ends.map((end) => end.destroyed)).toEqual([true, true])`;
    same(await inTurn(first, second), 1);
  },
);

check("a request that is still pending never reaches the next file", () =>
  withServer(async (options) => {
    const slow = `process.env.SERVER + "/slow"`;
    const request = `const request = http.get(${slow}).on("error", leak).on("close", leak);
      const [socket] = await once(request, "socket"); await pause();
      socket.unref(); request.setTimeout(100, leakIfLate); return 0`;
    const fetching = `fetch(${slow}).then(leak, leak); await pause()`;
    const workers = await Promise.all([
      inTurn(request, "await pause(200)", options),
      inTurn(fetching, "await pause()", options),
    ]);
    same(workers, [1, 2]);
  }),
);

check("an agent's connections, listeners and settings stay in their file", () =>
  withServer(async (options) => {
    const agents = `const agents = [http.globalAgent, (await import("node:https")).default.globalAgent];`;
    const first = `${agents} const port = await get(process.env.SERVER); await pause();
      for (const agent of agents) {
        agent.on("free", leak).options.mark = agent.freeSockets.mark = [];
        agent.maxSockets = 1;
      }
      return port`;
    const second = `${agents}
      for (const agent of agents)
        expect([agent.options.mark, Object.keys(agent.freeSockets), agent.maxSockets, agent.keepAlive, agent.listenerCount("free")])
          .toEqual([undefined, [], Infinity, true, 1]);
      expect(await get(process.env.SERVER)).not.toBe(notes); await pause()`;
    same(await inTurn(first, second, options), 1);
  }),
);

check("the connections and the dispatcher of fetch stay in their file", () =>
  withServer(async (options) => {
    const ask = "await (await fetch(process.env.SERVER)).text()";
    const slot = `Symbol.for("undici.globalDispatcher.1")`;
    const spoil = `const port = ${ask}; await pause(); const used = globalThis[${slot}];
      if (used) used.on("connect", leak).dispatch = leak; return port`;
    // As a copy of fetch's library does, here before the runtime's own has loaded.
    const replace = `Object.defineProperty(globalThis, ${slot}, { value: { dispatch() { throw new Error("mine"); } }, writable: true, configurable: false });
      await fetch(process.env.SERVER).then((reply) => reply.text(), () => {})`;
    const second = `expect(${ask}).not.toBe(notes)`;
    const workers = await Promise.all(
      [spoil, replace].map((first) => inTurn(first, second, options)),
    );
    same(workers, [WORKERS_AFTER_FETCH, WORKERS_AFTER_FETCH]);
  }),
);

check("fetch starts each file with no timings, and with its time limits working", () =>
  withServer(async (options) => {
    const ask = "await (await fetch(process.env.SERVER)).text(); await pause()";
    const second = `expect(performance.getEntriesByType("resource")).toEqual([]); ${ask};
      const Agent = globalThis[Symbol.for("undici.globalDispatcher.1")]?.constructor;
      if (Agent) await expect(fetch(process.env.SERVER + "/slow", { dispatcher: new Agent({ headersTimeout: 1 }) })).rejects.toThrow()`;
    const faked = `vi.useFakeTimers({ toFake: ["setTimeout"] }); 
      await (await fetch(process.env.SERVER)).text()`;
    const workers = await Promise.all(
      [ask, faked].map((first) => inTurn(first, second, options)),
    );
    same(workers, [WORKERS_AFTER_FETCH, 2]);
  }),
);

check("a socket is closed even if a library has replaced the way it closes", () =>
  withServer(async (options) => {
    const first = `const socket = (hideout.socket = net.connect(new URL(process.env.SERVER).port, "127.0.0.1"));
      await once(socket, "connect"); socket._destroy = (_, done) => done(); socket.unref().destroy()`;
    same(await inTurn(first, "expect(hideout.socket._handle).toBe(null)", options), 1);
  }),
);

check("a thread can be given the worker's flags", async () => {
  const body = `const { Worker } = await import("node:worker_threads");
    await once(new Worker("0", { eval: true, execArgv: process.execArgv }), "exit")`;
  await inTurn(body, "");
});

check("a channel that is left open never hears the next file", async () => {
  const first = `const channel = new BroadcastChannel("news"); channel.onmessage = leak; channel.unref();
    const { port1, port2 } = new MessageChannel(); port1.onmessage = leak; port1.unref();
    hideout.port = port2;`;
  const second = `const channel = new BroadcastChannel("news"); channel.postMessage(1);
    hideout.port.postMessage(1); await pause(); channel.close()`;
  same(await inTurn(first, second), 1);
});

check("a subscription to a diagnostics channel ends with its file", async () => {
  const load = `const channels = await import("node:diagnostics_channel");`;
  const first = `${load} const { AsyncLocalStorage } = await import("node:async_hooks");
    hideout.kept = ["a", "b", "c"].map((name) => channels.channel(name));
    channels.subscribe("a", leak); channels.channel("b").subscribe(leak); channels.channel("b").subscribe(() => leak());
    channels.channel("c").bindStore(new AsyncLocalStorage(), leak)`;
  const second = `${load} for (const name of ["a", "b", "c"]) channels.channel(name).runStores(1, () => {})`;
  same(await inTurn(first, second), 1);
});

check("a timeout's signal fires in its own file, and never in the next", async () => {
  const first = `const signal = AbortSignal.timeout(1); await pause();
    expect(signal.reason.name).toBe("TimeoutError");
    AbortSignal.timeout(150).onabort = leakIfLate; AbortSignal.any([AbortSignal.timeout(150)]).onabort = leakIfLate`;
  same(await inTurn(first, "await pause(250)"), 1);
});

check("a promised timer costs the worker only if it is unreferenced", async () => {
  const sleep = `(await import("node:timers/promises")).setTimeout`;
  const workers = await Promise.all([
    inTurn(`await ${sleep}(1)`, ""),
    inTurn(`${sleep}(3000, 0, { ref: false }).then(leak)`, ""),
  ]);
  same(workers, [1, 2]);
  const promisified = `(await import("node:util")).promisify(setTimeout)`;
  await inTurn(
    `${promisified}(100, 0, { ref: false }).then(leakIfLate)`,
    "await pause(150)",
  );
});

check("a child process costs the worker only if it is still running", async () => {
  const waits = `["-e", "process.stdin.resume()"], { detached: true, stdio: ["pipe", "ignore", "ignore"] }`;
  const workers = await Promise.all([
    inTurn(
      `await new Promise((done) => children.execFile(process.execPath, ["--version"], done))`,
      "",
    ),
    inTurn(
      `const child = children.spawn(process.execPath, ${waits}).on("exit", leak); child.unref(); child.stdin.unref?.()`,
      "",
    ),
  ]);
  same(workers, [1, 2]);
});

checkWith(signals(), "a process that a child has left behind is ended", async () => {
  const file = `${HEAD} test("t", async () => {
    ran(process.pid);
    ran(await new Promise((done) => children.exec("sleep 9 >/dev/null 2>&1 & echo $!", (_, id) => done(id.trim()))));
  });`;
  const { ran } = await runFiles({ "a.test.ts": file, "b.test.ts": file }, [
    "--maxWorkers=1",
  ]);
  same([ran.length, ran[0] === ran[2], await isGone(Number(ran[1]))], [4, false, true]);
});

check("a thread that is unreferenced costs the worker", async () => {
  const first = `const { Worker } = await import("node:worker_threads");
    const thread = new Worker("setInterval(() => {}, 1000)", { eval: true }); await once(thread, "online"); thread.unref()`;
  same(await inTurn(first, ""), 2);
});

check("a leftover's own error fails its file, and no other", async () => {
  const run = await runFiles(
    {
      "first and larger.test.ts": `${HEAD} test("t", async () => {
        const server = net.createServer(), port = await listen(server); await once(server.close(), "close");
        fs.stat(".", () => fs.stat(".", () => net.connect(port, "127.0.0.1")));
      });`,
      "b.test.ts": `${HEAD} test("t", () => pause());`,
    },
    ["--maxWorkers=1"],
  );
  exitsWithFailure(run);
  contains(run.output, "FAIL first and larger.test.ts", "ECONNREFUSED");
  lacks(run.output, "FAIL b.test.ts");
});

check(
  "an error that only the closing causes fails no file, and costs the worker",
  async () => {
    const first = `const server = net.createServer(); await listen(server); const { close } = server;
    server.close = () => { Promise.reject(new Error("closing")); return close.call(server); }`;
    same(await inTurn(first, "await pause()"), 2);
  },
);

check("a handle that will not close costs the worker", async () => {
  const first = `const server = net.createServer().unref(); await listen(server); server.close = () => {}`;
  same(await inTurn(first, ""), 2);
});

check(
  "a namespace that has gained a fixed property is replaced by a clean copy",
  async () => {
    const body = `for (const space of [Reflect, Math, JSON]) {
      expect(Object.getOwnPropertySymbols(space)).toEqual([Symbol.toStringTag]); expect(space.loose).toBeUndefined();
      Object.defineProperty(space, Symbol.for("fixed"), { value: 1 }); space.loose = 1;
    }
    expect([Math.abs(-1), Math.PI > 3, Object.keys(globalThis).includes("Math")]).toEqual([1, true, false]); Math.abs = () => 0;`;
    const file = `${HEAD} test("t", () => { ran(process.pid); ${body} });`;
    const run = await runFiles(
      { "a.test.ts": file, "b.test.ts": file, "c.test.ts": file },
      ["--maxWorkers=1"],
    );
    succeeds(run);
    same([run.ran.length, new Set(run.ran).size], [3, 1]);
  },
);

check("a package's ES module that is required is new for each file", async () => {
  const files = {
    "node_modules/modern/package.json": `{ "type": "module" }`,
    "node_modules/modern/index.js": `export { seen } from "./state.js"; export default 1;`,
    "node_modules/modern/state.js": "export const seen = [];",
    "node_modules/modern/whole.js": `const whole = 2; export { whole as "module.exports" };`,
    "node_modules/modern/waits.js": `import "./top.js";`,
    "node_modules/modern/top.js": "await 0;",
    "node_modules/modern/throws.js": `throw new Error("broken");`,
  };
  const body = `const modern = require("modern");
    expect([modern.seen.push(1), modern.default, modern.__esModule, require("modern/whole.js")]).toEqual([1, 1, true, 2]);
    expect((await import("modern")).seen).toBe(modern.seen);
    expect(() => require("modern/waits.js")).toThrow(expect.objectContaining({ code: "ERR_REQUIRE_ASYNC_MODULE" }));
    for (const _ of [1, 2]) expect(() => require("modern/throws.js")).toThrow("broken");`;
  same(await inTurn(body, body, { files }), 1);
});

check(
  "the summary says how many workers were replaced, and the commonest cause",
  async () => {
    const file = (mess) => `${uses("test")} test("t", () => { ${mess} });`;
    const frozen = file("Object.freeze(Math)");
    // The larger files run first, so the last one is clean and every mess costs a worker.
    const project = createProject({
      "fixed.test.ts": file(`Object.defineProperty(globalThis, "fixed", {})`),
      "frozen1.test.ts": frozen,
      "frozen2.test.ts": frozen,
      "clean.test.ts": file(""),
    });
    contains(
      (await project.run(["run", "--maxWorkers=1"])).stdout,
      /3 workers were replaced, 2 because a file changed Math for good, as frozen1\.test\.ts did/,
    );
    // No worker is started after the last file, and two are not worth a word.
    lacks(
      (await project.run(["run", "--maxWorkers=1", "frozen", "fixed"])).output,
      "replaced",
    );
    lacks(
      (await project.run(["run", "--maxWorkers=1", "--pool=forks"])).output,
      "replaced",
    );
  },
);
