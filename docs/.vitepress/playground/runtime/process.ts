import { bind } from "./async-context.ts";
import { Buffer } from "./buffer.ts";
import { send, sendLast } from "./channel.ts";
import type { Job } from "./protocol.ts";

type Listener = (...args: unknown[]) => void;

const later = queueMicrotask.bind(globalThis);

class Emitter {
  readonly #listeners = new Map<string, { listener: Listener; isOnce: boolean }[]>();

  #of(event: string): { listener: Listener; isOnce: boolean }[] {
    return this.#listeners.get(event) ?? [];
  }

  #add(event: string, listener: Listener, isOnce: boolean): this {
    this.#listeners.set(event, [...this.#of(event), { listener, isOnce }]);
    return this;
  }

  on(event: string, listener: Listener): this {
    return this.#add(event, listener, false);
  }

  once(event: string, listener: Listener): this {
    return this.#add(event, listener, true);
  }

  off(event: string, listener: Listener): this {
    const others = this.#of(event).filter((each) => each.listener !== listener);
    this.#listeners.set(event, others);
    return this;
  }

  removeAllListeners(event: string): this {
    this.#listeners.delete(event);
    return this;
  }

  listenerCount(event: string): number {
    return this.#of(event).length;
  }

  /** Returns whether anyone was listening. */
  emit(event: string, ...args: unknown[]): boolean {
    const listeners = this.#of(event);
    for (const { listener, isOnce } of listeners) {
      if (isOnce) this.off(event, listener);
      listener(...args);
    }
    return listeners.length > 0;
  }
}

export class Stream extends Emitter {
  readonly #name: "stdout" | "stderr";

  constructor(name: "stdout" | "stderr") {
    super();
    this.#name = name;
  }

  write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
    const text = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString();
    send({ type: "output", stream: this.#name, text });
    const done = rest.at(-1);
    if (typeof done === "function") later(() => done());
    return true;
  }

  end(done?: () => void): void {
    if (done) later(done);
  }
}

/** As much of Node's `process` as the stages use. */
export class Process extends Emitter {
  readonly execPath = "bun";
  readonly pid = 1;
  readonly versions = {};
  readonly stdout = new Stream("stdout");
  readonly stderr = new Stream("stderr");
  readonly argv: string[];
  readonly env: Job["env"];
  readonly cwd: () => string;
  exitCode?: number;

  constructor({ args, cwd, env }: Job) {
    super();
    this.argv = [this.execPath, ...args];
    this.env = env;
    this.cwd = () => cwd;
  }

  nextTick(callback: Listener, ...args: unknown[]): void {
    later(bind(() => callback(...args)));
  }

  emitWarning(message: string, name = "Warning"): void {
    this.stderr.write(`${name}: ${message}\n`);
  }

  kill(pid: number, signal?: string): void {
    if (pid !== this.pid || signal !== "SIGKILL")
      throw new Error("In the playground, a process can only send SIGKILL to itself");
    sendLast({ type: "exit", code: 137 });
  }

  exit(code = this.exitCode ?? 0): void {
    this.exitCode = code;
    this.emit("exit", code);
    sendLast({ type: "exit", code: Number(this.exitCode) });
  }
}
