import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { excerpt, lacks, Mismatch, same } from "./check.ts";
import { noteInput } from "./input.ts";
import { folder } from "./runner.ts";

export interface CommandRun {
  code: number;
  stdout: string;
  stderr: string;
  /** Both streams. */
  output: string;
  /** What the test files passed to `ran()`, in order. */
  ran: string[];
}

export interface Project {
  root: string;
  read(name: string): string;
  write(name: string, text: string): void;
  run(args?: string[], options?: RunOptions): Promise<CommandRun>;
}

export interface User {
  type(keys: string): void;
  /** Waits until the runner prints this, after what was last waited for. Gives the match. */
  sees(pattern: RegExp): Promise<string>;
  /** Waits until the runner is waiting, and gives what has run and been printed since last time. */
  settle(): Promise<{ ran: string[]; screen: string }>;
}

export interface RunOptions {
  env?: Record<string, string>;
  cwd?: string;
  /** Gives the command a pseudo-terminal, which merges its two streams. */
  isTerminal?: boolean;
  /** Stops reading stdout at once, as `head` does when it has had enough. */
  closesStdout?: boolean;
  /** Sends this signal as soon as a test has called `ran()`. */
  signal?: NodeJS.Signals;
  /** Plays the user, through pipes unless `isTerminal` is set. It should end by quitting. */
  drive?(user: User): Promise<void>;
  /** Runs this script of the project, and not the command. */
  script?: string;
}

const AMBIENT = [
  "CI",
  "GITHUB_ACTIONS",
  "JENKINS_URL",
  "TEAMCITY_VERSION",
  "TF_BUILD",
  "NO_COLOR",
  "FORCE_COLOR",
  "UPDATE_SNAPSHOT",
  "NODE_ENV",
  "NODE_EXTRA_CA_CERTS",
];

/** Lets a test file note that it ran, whatever the runner prints. */
const RAN = `const ran = (name) => void process.getBuiltinModule("node:fs").appendFileSync(process.env.RAN_LOG, name + "\\n");`;

/** The first line of a test file: it imports these names, and defines `ran`. */
export function uses(names: string, from = "runlet"): string {
  return `import { ${names} } from "${from}"; ${RAN}\n`;
}

/** Only the native one expands a short name of Windows, such as RUNNER~1. The playground has none. */
const realPathOf = realpathSync.native ?? realpathSync;

export function createProject(files: Record<string, string>): Project {
  const parent = process.env.RUNLET_SCRATCH ?? tmpdir();
  // A runner may keep a cache in the nearest node_modules. This one gets cleaned up.
  if (process.env.RUNLET_SCRATCH)
    mkdirSync(join(parent, "node_modules"), { recursive: true });
  const root = realPathOf(mkdtempSync(join(parent, "my project-")));
  const written = new Map<string, string>();
  const project: Project = {
    root,
    read: (name) => readFileSync(join(root, name), "utf8"),
    write(name, text) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
      written.set(name, text);
    },
    async run(args = [], options = {}) {
      const input = noteInput(() => describeRun(args, options, written));
      const run = await runCommand(args, { cwd: root, ...options }, root);
      input.output = run.output;
      return run;
    },
  };
  for (const [name, text] of Object.entries(files)) project.write(name, text);
  return project;
}

function describeRun(
  args: string[],
  { env = {}, script }: RunOptions,
  files: Map<string, string>,
): string {
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const quoted = args.map((arg) =>
    /^[\w./=:-]+$/.test(arg) ? arg : JSON.stringify(arg),
  );
  const command = [...settings, script ? `bun ${script}` : "runlet", ...quoted].join(" ");
  const listings = [...files].slice(0, 8).map(([name, text]) => {
    const [first = "", ...rest] = String(text)
      .replace(` ${RAN}`, "")
      .trim()
      .split("\n")
      .filter((line) => line.trim());
    const margin = Math.min(...rest.map((line) => line.search(/\S/)));
    const lines = [first, ...rest.map((line) => line.slice(margin))];
    const shown = lines.slice(0, 30).map((line) => `  ${line.slice(0, 200)}`);
    return [`${name}:`, ...shown, ...(lines.length > 30 ? ["  …"] : [])].join("\n");
  });
  const more = files.size > 8 ? [`and ${files.size - 8} more files`] : [];
  return [`$ ${command}`, ...listings, ...more].join("\n");
}

/** Runs `runlet run` on a new project that holds these files. */
export function runFiles(
  files: Record<string, string>,
  args: string[] = [],
  options?: RunOptions,
): Promise<CommandRun> {
  return createProject(files).run(["run", ...args], options);
}

/** Runs this code as a test file, beside the other files. Its assertions must hold. */
export async function loads(
  code: string,
  files: Record<string, string> = {},
  args: string[] = [],
): Promise<void> {
  const text = `${uses("expect, test, vi")}${code}\ntest("loads", () => ran("it"));`;
  const run = await runFiles({ "a.test.ts": text, ...files }, args);
  succeeds(run);
  if (!run.ran.includes("it")) throw new Mismatch("a.test.ts runs.", excerpt(run.output));
}

/** The built package is checked by naming it here, with the runtime to run it on. */
function commandLine(): string[] {
  if (process.env.RUNLET_COMMAND) return JSON.parse(process.env.RUNLET_COMMAND);
  const cli = join(folder, "src", "cli.ts");
  if (existsSync(cli)) return [process.execPath, "--no-install", cli];
  throw new Mismatch("There is a file src/cli.ts.", "There is none.");
}

async function runCommand(
  args: string[],
  options: RunOptions,
  root: string,
): Promise<CommandRun> {
  const log = `${root}-${crypto.randomUUID()}.log`;
  // On Windows, Path and PATH are one variable.
  const replaced = [...AMBIENT, ...Object.keys(options.env ?? {})].map((key) =>
    key.toUpperCase(),
  );
  const inherited = Object.entries(process.env).filter(
    ([key]) => !replaced.includes(key.toUpperCase()),
  );
  const { isTerminal } = options;
  const readLog = (): string[] =>
    existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : [];
  let screen = "";
  const decoder = new TextDecoder();
  const closed = Promise.withResolvers<void>();
  const terminal = {
    data: (_: unknown, bytes: Uint8Array) =>
      void (screen += decoder.decode(bytes, { stream: true })),
    exit: () => closed.resolve(),
  };
  const child = Bun.spawn(
    [
      ...(options.script
        ? [...commandLine().slice(0, -1), options.script]
        : commandLine()),
      ...args,
    ],
    {
      cwd: options.cwd,
      env: {
        ...Object.fromEntries(inherited),
        TERM: "xterm",
        RAN_LOG: log,
        NODE_API: commandLine()
          .at(-1)!
          .replace(/cli(?=\.\w+$)/, "node"),
        ...options.env,
      },
      timeout: args.includes("--browser") ? 90_000 : 20_000,
      killSignal: "SIGKILL",
      ...(isTerminal
        ? { terminal }
        : { stdin: options.drive ? "pipe" : "ignore", stdout: "pipe", stderr: "pipe" }),
    },
  );
  async function read(stream: unknown): Promise<string> {
    if (isTerminal) return "";
    const reader = (stream as ReadableStream<Uint8Array>).getReader();
    if (options.closesStdout && stream === child.stdout) await reader.cancel();
    const ownDecoder = new TextDecoder();
    let whole = "";
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      const text = ownDecoder.decode(part.value, { stream: true });
      whole += text;
      screen += text;
    }
    return whole;
  }
  const streams = Promise.all([read(child.stdout), read(child.stderr)]);
  if (options.signal) {
    // The log exists a moment before its first line does.
    while (readLog().length === 0 && child.exitCode === null && !child.signalCode)
      await Bun.sleep(10);
    child.kill(options.signal);
  }
  const seen = { lines: 0, text: 0, match: 0 };
  await options
    .drive?.({
      type(keys) {
        if (isTerminal) return void child.terminal!.write(keys);
        const stdin = child.stdin as Bun.FileSink;
        void stdin.write(keys);
        void stdin.flush();
      },
      async sees(pattern) {
        for (; ; await Bun.sleep(10)) {
          const match = pattern.exec(screen.slice(seen.match));
          if (match) {
            seen.match += match.index + match[0].length;
            return match[0];
          }
          if (child.exitCode !== null || child.signalCode)
            throw new Mismatch(`It prints ${pattern}.`, excerpt(screen));
        }
      },
      async settle() {
        while (!screen.includes("Waiting for changes", seen.text)) {
          if (child.exitCode !== null || child.signalCode)
            throw new Mismatch(
              'It prints "Waiting for changes".',
              excerpt(screen.slice(seen.text)),
            );
          await Bun.sleep(10);
        }
        const news = {
          ran: readLog().slice(seen.lines).sort(),
          screen: screen.slice(seen.text),
        };
        Object.assign(seen, { lines: seen.lines + news.ran.length, text: screen.length });
        return news;
      },
    })
    .catch((error) => {
      child.kill();
      throw error;
    });
  const [[piped, stderr], code] = await Promise.all([streams, child.exited]);
  if (isTerminal) {
    // On Windows, a pseudo-terminal may stay open after its last process has gone.
    await Promise.race([closed.promise, Bun.sleep(2000)]);
    child.terminal!.close();
  }
  const stdout = isTerminal ? screen : piped;
  if (child.signalCode)
    throw new Mismatch(
      "The command ends by itself.",
      `It had to be stopped.\n${excerpt(stdout + stderr)}`,
    );
  return { code, stdout, stderr, output: stdout + stderr, ran: readLog() };
}

export function succeeds({ code, output }: CommandRun): void {
  if (code !== 0)
    throw new Mismatch("Exit code 0.", `Exit code ${code}.\n${excerpt(output)}`);
}

/** On some disks Bun says this of itself, and a runner passes it on under a heading. */
const BUN_NOISE = /^(stderr \|.*\n)?Internal error: directory mismatch.*$/gm;

/** It passes, and has made the runtime warn of nothing. */
export function succeedsQuietly(run: CommandRun): void {
  succeeds(run);
  same(run.stderr.replace(BUN_NOISE, "").trim(), "");
  lacks(run.stdout, /Warning\b/);
}

export function exitsWithFailure({ code, output }: CommandRun): void {
  if (code !== 1)
    throw new Mismatch("Exit code 1.", `Exit code ${code}.\n${excerpt(output)}`);
}
