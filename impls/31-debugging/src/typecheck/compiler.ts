import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join, parse, resolve } from "node:path";
import type { Config } from "../config/options/index.ts";
import { cacheFolder, digest } from "../loader/cache.ts";
import { HAS_GROUPS, killTree } from "../pool/kill-tree.ts";
import {
  demandFullCheck,
  type Ending,
  type Findings,
  isEarly,
  NotChecked,
  parseOutput,
  STOPPED,
} from "./output.ts";

const PACKAGES: Record<string, string> = { tsc: "typescript", "vue-tsc": "vue-tsc" };

/** This name in the folder, and in each folder above it. */
function upwards(folder: string, name: string): string[] {
  const above = dirname(folder) === folder ? [] : upwards(dirname(folder), name);
  return [join(folder, name), ...above];
}

/** The project's own compiler. Any other on the machine could give other verdicts. */
function findCommand({ root, typecheck }: Config): string[] {
  const { checker } = typecheck!;
  const name = PACKAGES[checker];
  if (!name) return [checker];
  const manifest = upwards(root, `node_modules/${name}/package.json`).find(fs.existsSync);
  if (!manifest) throw new NotChecked(`the package ${name} is not installed in ${root}`);
  const script = JSON.parse(fs.readFileSync(manifest, "utf8")).bin?.[checker];
  if (!script) return [checker];
  // vue-tsc patches the compiler as Node loads it. On Bun it would pass over components.
  const runtime = process.versions.bun && checker !== "tsc" ? "node" : process.execPath;
  return [runtime, join(dirname(manifest), script)];
}

function findTsconfig({ root, "typecheck.tsconfig": given }: Config): string {
  const paths = given
    ? [resolve(root, given, "tsconfig.json"), resolve(root, given)]
    : upwards(root, "tsconfig.json");
  const path = paths.find(fs.existsSync);
  if (!path) throw new NotChecked(`there is no ${given ?? "tsconfig.json"} in ${root}`);
  return path;
}

/** Lets the compiler keep its work for the next run, if there is somewhere to keep it. */
function cacheFlags(root: string, key: unknown[]): string[] {
  const folder = cacheFolder(root);
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch {
    return [];
  }
  // New types for `test` would have only the tests checked again, which can reorder unions.
  const installed = ["vitest", "runlet"]
    .flatMap((name) => upwards(root, `node_modules/${name}/package.json`))
    .map((path) => fs.statSync(path, { throwIfNoEntry: false })?.birthtimeMs);
  const path = join(folder, `${digest([key, installed].join())}.tsbuildinfo`);
  return ["--incremental", "--tsBuildInfoFile", path];
}

function execute(command: string[], root: string, signal: AbortSignal): Promise<Ending> {
  const PATH = [...upwards(root, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH };
  const options = { cwd: root, env, detached: HAS_GROUPS, windowsHide: true };
  // On Windows a package's command is a batch file, which only a shell can start.
  const child =
    process.platform === "win32" && command[0] !== process.execPath
      ? spawn(command.map(quote).join(" "), { ...options, shell: true })
      : spawn(command[0]!, command.slice(1), options);
  const kill = (): void => killTree(child, true);
  process.on("exit", kill);
  signal.addEventListener("abort", kill);
  child.stdin.end();
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return new Promise<Ending>((done, fail) => {
    child.on("error", ({ message }) =>
      fail(new NotChecked(`${command[0]} could not be started: ${message}`)),
    );
    child.on("close", (code, killer) => done({ ...output, exit: code ?? killer! }));
  }).finally(() => {
    process.off("exit", kill);
    signal.removeEventListener("abort", kill);
  });
}

const quote = (word: string): string => (/^[\w-]+$/.test(word) ? word : `"${word}"`);

/** Checks all that the project's tsconfig covers, or all that `other` does. */
export async function compile(
  project: Config,
  signal: AbortSignal,
  other?: string,
): Promise<Findings> {
  const { root, "typecheck.allowJs": allowJs, "typecheck.build": build } = project;
  const [command, tsconfig] = [findCommand(project), findTsconfig(project)];
  const cache = cacheFlags(root, [command, tsconfig, allowJs, Boolean(other)]);
  command.push(
    // Without --force, a project that is up to date would not list its files.
    ...(build
      ? ["--build", tsconfig, "--force"]
      : ["--project", other ?? tsconfig, "--noEmit", ...cache]),
    ...(allowJs ? ["--allowJs", "--checkJs"] : []),
  );
  command.push("--pretty", "false", "--listFiles");
  let ending = await execute([...command, "--noCheck", "false"], root, signal);
  // A compiler that is too old to know the flag cannot have been told not to check.
  if (/^error TS\d+: .*noCheck/m.test(ending.stdout))
    ending = await execute(command, root, signal);
  const findings = parseOutput(ending.stdout, root);
  demandFullCheck(ending, findings);
  // A build is many checks, and an error of types in one says nothing of the others.
  const early = build && findings.diagnostics.find(isEarly);
  if (early) throw new NotChecked(STOPPED, early);
  return findings;
}

/** Checks these files with the project's options, though its tsconfig leaves them out. */
export async function compileAlso(
  project: Config,
  signal: AbortSignal,
  files: string[],
  checkJs: boolean,
): Promise<Findings> {
  const tsconfig = findTsconfig(project);
  const compilerOptions = {
    // These two would refuse a file from outside the project's own list or folder.
    composite: false,
    rootDir: parse(tsconfig).root,
    declaration: true,
    ...(checkJs && { allowJs: true, checkJs }),
  };
  // Beside the real one, since the compiler looks for packages of types from there.
  const path = `${tsconfig}.${process.pid}.tmp`;
  const remove = (): void => fs.rmSync(path, { force: true });
  process.on("exit", remove);
  try {
    fs.writeFileSync(path, JSON.stringify({ extends: tsconfig, compilerOptions, files }));
    return await compile(project, signal, path);
  } finally {
    process.off("exit", remove);
    remove();
  }
}
