import { send } from "./channel.ts";
import { change, files } from "./disk.ts";
import { hold, timers } from "./event-loop.ts";
import { fs } from "./fs.ts";
import type { Modules } from "./modules.ts";
import type { Job, Message } from "./protocol.ts";

interface Plugin {
  setup(build: { module(name: string, load: () => { exports: object }): void }): void;
}

interface SpawnOptions extends Pick<Job, "cwd" | "env"> {
  timeout?: number;
}

const now = performance.now.bind(performance);

/** As much of the `Bun` global as the stages and their checks use. */
export function createBun(modules: Modules, { packages, compiled }: Job): object {
  return {
    plugin: ({ setup }: Plugin): void =>
      setup({ module: (name, load) => void modules.named.set(name, load().exports) }),
    file: (path: string) => ({ text: async () => fs.readFileSync(path, "utf8") }),
    sleep: (delay: number) => new Promise((resolve) => timers.setTimeout(resolve, delay)),
    sleepSync(delay: number): void {
      for (const end = now() + delay; now() < end;);
    },
    spawn([, ...words]: string[], { cwd, env, timeout }: SpawnOptions): object {
      const args = words.filter((word) => word !== "--no-install");
      return spawn({ args, cwd, env, files, packages, compiled, isChild: true }, timeout);
    },
  };
}

/** A child process is another worker, whose changes to files are copied to our disk. */
function spawn(job: Job, timeout?: number): object {
  const worker = new Worker(location.href, { type: "module" });
  const output = { stdout: "", stderr: "" };
  const ending = Promise.withResolvers<number>();
  const exited = hold(ending.promise).finally(() => {
    worker.terminate();
    timers.clearTimeout(timer as number);
  });
  const streamOf = (name: keyof typeof output): ReadableStream =>
    new ReadableStream({
      async start(stream) {
        await exited;
        stream.enqueue(new TextEncoder().encode(output[name]));
        stream.close();
      },
    });
  const child = {
    exited,
    stdout: streamOf("stdout"),
    stderr: streamOf("stderr"),
    signalCode: null as string | null,
    kill(): void {
      child.signalCode = "SIGKILL";
      ending.resolve(137);
    },
  };
  const timer = timeout && timers.setTimeout(child.kill, timeout);

  worker.onerror = child.kill;
  worker.onmessage = ({ data }: MessageEvent<Message>) => {
    if (data.type === "output") output[data.stream] += data.text;
    if (data.type === "file") change(data.path, data.text);
    if (data.type === "compiled") job.compiled.set(data.path, data.compiled);
    if (data.type === "compiled" || data.type === "syntax-error") send(data);
    if (data.type === "flood") child.kill();
    if (data.type === "exit") ending.resolve(data.code);
  };
  worker.postMessage(job);
  return child;
}
