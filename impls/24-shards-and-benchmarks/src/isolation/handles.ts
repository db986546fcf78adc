import net from "node:net";
import process from "node:process";
import { setImmediate } from "node:timers";
import promisedTimers from "node:timers/promises";
import threads from "node:worker_threads";
import { nativeRequire } from "../loader/node/native.ts";
import { AbortController } from "../shared/clock.ts";
import { hasDescendants } from "./descendants.ts";
import { markDirty } from "./dirt.ts";
import { closeDispatcher, loadFetch } from "./network.ts";
import { apply, onCall, wrap } from "./tripwires.ts";

/** Something that could call a file's code after the file has ended. */
interface Handle {
  name: string;
  isOpen(): boolean;
  /** Without it, one that is still open costs the worker. */
  close?(): unknown;
}

const { Promise } = globalThis;
const { _destroy } = net.Socket.prototype;
const handles: Handle[] = [];
const ports = new WeakSet();
let hasSockets = false;
let hasChildren = false;

function note(handle: Handle): void {
  handles[handles.length] = handle;
}

/** For a handle that does not say whether it is open, and may be closed twice. */
function noteBlindly(name: string, close: () => unknown): void {
  let isOpen = true;
  note({ name, isOpen: () => isOpen, close: () => (close(), (isOpen = false)) });
}

/** When a process ends, no listener hears of it. So none hears of our closing, either. */
function silenced<T extends NodeJS.EventEmitter>(emitter: T): T {
  return emitter.removeAllListeners().on("error", () => {});
}

function noteSocket(socket: any): void {
  if (socket === process.stdout || socket === process.stderr) return;
  hasSockets = true;
  note({
    name: "a socket",
    isOpen: () => socket?.destroyed === false || Boolean(socket?._handle),
    close() {
      silenced(socket).destroy();
      // A library that mocks requests may have replaced the step that closes the handle.
      if (socket._handle) apply(_destroy, socket, [null, () => {}]);
    },
  });
}

function trackServers({ prototype }: typeof net.Server): void {
  onCall(prototype, "listen", (server) => {
    const isOpen = (): boolean => server.listening || server._connections > 0;
    note({ name: "a server", isOpen, close: () => silenced(server).close() });
  });
  // Not a listener, which a test could count or remove.
  const inherited = Object.getPrototypeOf(prototype);
  prototype.emit = function (...args: any[]): boolean {
    if (args[0] === "connection") noteSocket(args[1]);
    return apply(inherited.emit, this, args);
  };
}

/** Notes the handles that a file can come by without asking for a module. */
export function trackHandles(): void {
  trackServers(net.Server);
  for (const method of ["connect", "setTimeout", "unref"])
    onCall(net.Socket.prototype, method, noteSocket);
  onCall(threads.Worker.prototype, "unref", () => markDirty("unreferenced a thread"));
  for (const { prototype } of [threads.MessagePort, threads.BroadcastChannel])
    onCall(prototype, "unref", (port) => {
      // Closing a channel unreferences it again.
      if (ports.has(port)) return;
      ports.add(port);
      // Node takes the event for a message from the same place as fetch.
      loadFetch();
      noteBlindly("a channel", () => port.close());
    });

  // These are also what `util.promisify` makes of the global timers.
  for (const name of ["setTimeout", "setInterval"])
    onCall(promisedTimers, name, (_, args) => {
      if (args[2]?.ref === false) markDirty(`called ${name} with ref: false`);
    });

  // The timer of such a signal is out of reach, so the file gets a signal that follows it.
  wrap(AbortSignal, "timeout", (real, self, args) => {
    const signal: AbortSignal = apply(real, self, args);
    const follower = new AbortController();
    const follow = (): void => follower.abort(signal.reason);
    signal.addEventListener("abort", follow);
    noteBlindly("a signal", () => signal.removeEventListener("abort", follow));
    return follower.signal;
  });
}

/** Notes those that come from one of Node's modules. */
export function trackHandlesOf(id: string, exported: any): void {
  // Bun's servers for HTTP are not built on those of node:net.
  if (id === "node:https") nativeRequire("node:http");
  if (id === "node:http" && !(exported.Server.prototype instanceof net.Server))
    trackServers(exported.Server);
  if (id === "node:child_process") trackChildren(exported);
  if (id === "node:diagnostics_channel") trackSubscriptions(exported);
}

function trackChildren(exported: object): void {
  onCall(exported, "ChildProcess.prototype.spawn", (child) => {
    hasChildren = true;
    const isRunning = (): boolean => child.exitCode === null && !child.signalCode;
    note({ name: "a child process", isOpen: () => child.pid > 0 && isRunning() });
  });
  for (const name of ["spawnSync", "execSync", "execFileSync"])
    onCall(exported, name, () => (hasChildren = true));
}

function trackSubscriptions({ channel }: any): void {
  // Every way to subscribe ends in the class that a channel has once it is active.
  const sample = channel(Symbol());
  sample.subscribe(() => {});
  const undoers = { subscribe: "unsubscribe", bindStore: "unbindStore" };
  for (const [method, undo] of Object.entries(undoers))
    onCall(Object.getPrototypeOf(sample), method, (active, args) =>
      noteBlindly("a subscription", () => active[undo](args[0])),
    );
}

/** Closes what the file has left open. Resolves to whether there is anything to wait for. */
export async function closeHandles(): Promise<boolean> {
  if (handles.length === 0) return false;
  // An error from now on is our doing, so it is not held against the file.
  const onError = (): unknown => markDirty("threw an error as its handles were closed");
  process.removeAllListeners("uncaughtException").on("uncaughtException", onError);
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", onError);
  if (hasSockets && !(await closeDispatcher())) return markDirty("left a fetch pending");
  // Chosen first, since closing one may close another before it has been silenced.
  const open: Handle[] = [];
  for (let index = 0; index < handles.length; index++)
    if (handles[index]!.isOpen()) open[open.length] = handles[index]!;
  for (let index = 0; index < open.length; index++) {
    const { name, close } = open[index]!;
    if (!close) return markDirty(`left ${name} open`);
    close();
  }
  // Without one more turn, a process that was idle would exit, and not say so again.
  return new Promise((resolve) => setImmediate(resolve, true));
}

/** Forgets the file's handles. Returns whether all of them have closed. */
export function releaseHandles(): boolean {
  const open = handles.splice(0).find(({ isOpen }) => isOpen());
  if (open) return markDirty(`left ${open.name} open`);
  if (hasChildren && hasDescendants()) return markDirty("left a process running");
  hasSockets = hasChildren = false;
  return true;
}
