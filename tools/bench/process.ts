import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";

export interface Launch {
  cwd: string;
  command: string[];
  env?: Record<string, string | undefined>;
}

export interface Finish {
  exitCode: number | null;
  milliseconds: number;
  /** The most that the process and all its descendants held at once. Zero if not weighed. */
  megabytes: number;
  /** The end of what it printed, and how much that was in all. */
  tail: string;
  bytes: number;
  isStopped: boolean;
}

export interface Caps {
  seconds: number;
  /** Giving this turns weighing on, which takes processor time from the run. */
  megabytes?: number;
}

export function start({ cwd, command, env }: Launch): ChildProcess {
  // Extra certificates slow every start of Node, which would count against forking.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...inherited } = process.env;
  // CI keeps one runner from writing a snapshot that another would then read.
  return spawn(command[0]!, command.slice(1), {
    cwd,
    env: { ...inherited, CI: "true", NO_COLOR: "1", ...env },
  });
}

/** Times a whole process, and stops it if it passes a cap. */
export async function measure(launch: Launch, caps: Caps): Promise<Finish> {
  const finish = { megabytes: 0, tail: "", bytes: 0, isStopped: false };
  const began = performance.now();
  const child = start(launch);
  for (const stream of [child.stdout!, child.stderr!]) {
    stream.on("data", (chunk: Buffer) => {
      finish.bytes += chunk.length;
      finish.tail = (finish.tail + chunk.subarray(-4000)).slice(-4000);
    });
  }
  const stop = (): void => void (finish.isStopped ||= child.kill());
  const timer = setTimeout(stop, caps.seconds * 1000);

  async function weigh(cap: number): Promise<void> {
    while (child.exitCode === null && child.signalCode === null) {
      const listing = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
      finish.megabytes = Math.max(
        finish.megabytes,
        weighTree(listing.stdout, child.pid!),
      );
      if (finish.megabytes > cap) stop();
      await Bun.sleep(10);
    }
  }
  const weighing = caps.megabytes && weigh(caps.megabytes);
  const [exitCode] = await once(child, "close");
  const milliseconds = performance.now() - began;
  clearTimeout(timer);
  await weighing;
  return { ...finish, exitCode, milliseconds };
}

/** The megabytes of a process and its descendants, from rows of id, parent and kilobytes. */
export function weighTree(listing: string, root: number): number {
  const rows = listing.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family)
    for (const [id, parent] of rows) if (parent === member) family.add(id!);
  return (
    rows.reduce((sum, [id, , size]) => sum + (family.has(id!) ? size! : 0), 0) / 1024
  );
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}
