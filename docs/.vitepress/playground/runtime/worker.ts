import { resolve } from "pathe";
import { followPromises } from "./async-context.ts";
import { Buffer } from "./buffer.ts";
import { createBuiltins } from "./builtins.ts";
import { runTestFiles } from "./bun-test.ts";
import { createBun } from "./bun.ts";
import { allowMoreOutput, send, sendLast } from "./channel.ts";
import { compile, type Compiled } from "./compile.ts";
import { Console } from "./console.ts";
import { describeCrash } from "./crash.ts";
import { addFolder, files, mount } from "./disk.ts";
import { startEventLoop } from "./event-loop.ts";
import { Modules } from "./modules.ts";
import { loadPackages } from "./packages.ts";
import { Process } from "./process.ts";
import { ALL_FILES_RAN, type Job } from "./protocol.ts";
import { mapStacks } from "./stacks.ts";

function crash(thrown: unknown): void {
  send({ type: "output", stream: "stderr", text: `${describeCrash(thrown)}\n` });
  sendLast({ type: "exit", code: 1 });
}

function compileOnce(cache: Job["compiled"], path: string, source: string): Compiled {
  const known = cache.get(path);
  if (known?.source === source) return known;
  try {
    const compiled = compile(path, source);
    cache.set(path, compiled);
    send({ type: "compiled", path, compiled });
    return compiled;
  } catch (error) {
    send({ type: "syntax-error", position: Object(error).position });
    throw error;
  }
}

/** Makes this worker look like a process of Bun's. */
async function prepare(job: Job): Promise<{ modules: Modules; process: Process }> {
  if (job.isChild) allowMoreOutput();
  // Before there is a `process`, which would make a library think that it is on Node.
  const packages = await loadPackages(job.packages);
  for (const [path, text] of job.files) mount(path, text);
  addFolder(job.cwd);

  const modules = new Modules(files, (path, source) =>
    compileOnce(job.compiled, path, source),
  );
  const require = (name: string): object => modules.require(name);
  const process = Object.assign(new Process(job), { getBuiltinModule: require });
  const named = { ...packages, ...createBuiltins(process, require) };
  for (const [name, exports] of Object.entries(named)) modules.named.set(name, exports);
  Object.assign(globalThis, { process, Buffer, Bun: createBun(modules, job) });
  Object.assign(console, new Console(process));
  followPromises();
  mapStacks(job.compiled);

  addEventListener("error", (event) => {
    event.preventDefault();
    if (!process.emit("uncaughtException", event.error)) crash(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    if (!process.emit("unhandledRejection", event.reason)) crash(event.reason);
  });
  return { modules, process };
}

async function run(job: Job): Promise<void> {
  const { modules, process } = await prepare(job);
  // Bound now, since a stage replaces it while tests run.
  const exit = process.exit.bind(process);
  let hasFinished = false;
  startEventLoop(() => {
    if (process.emit("beforeExit")) return;
    if (hasFinished) exit();
    else crash(new Error("The script is waiting for a promise that nothing can settle"));
  });

  const [entry = "", ...rest] = job.args;
  if (entry === "test") {
    if (!(await runTestFiles(modules, rest))) return exit(1);
    send({ type: "output", stream: "stdout", text: ALL_FILES_RAN });
    return exit(0);
  }
  await modules.import(resolve(entry));
  hasFinished = true;
}

addEventListener("message", ({ data }) => void run(data).catch(crash), { once: true });
