import { createProject, type Project } from "../support/command.ts";

const REAL_TSC = new URL("lib/tsc.js", import.meta.resolve("typescript/package.json"));

/** The smallest library that will do, since reading it is most of the compiler's work. */
export function tsconfig(options = {}, rest = {}): string {
  const base = { strict: true, lib: ["es5"], types: [], module: "preserve" };
  return JSON.stringify({ compilerOptions: { ...base, ...options }, ...rest });
}

/** Declares what a type test calls, so that no package of types is needed. */
export const GLOBALS = `declare const test: any, it: any, describe: any, suite: any;
declare module "runlet" { export const test: any, describe: any; }`;

/** A statement that does not type-check. */
export const WRONG = "{ const text: string = 1; }";

/** The files of a package whose command is this code. */
export function compiler(code: string, name = "typescript", command = "tsc") {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({
      bin: { [command]: "a.mjs" },
    }),
    [`node_modules/${name}/a.mjs`]: code,
  };
}

/** A compiler that prints these lines, with the project's folder in place of ROOT. */
export function printing(lines: string[], exit = 0, end = "\n") {
  const text = JSON.stringify(lines.map((line) => line + end).join(""));
  return compiler(
    `process.stdout.write(${text}.replaceAll("ROOT", process.cwd())); process.exitCode = ${exit};`,
  );
}

/** A project that has the real compiler, unless the files bring another. */
export function typedProject(files: Record<string, string>): Project {
  return createProject({
    ...compiler(`import ${JSON.stringify(REAL_TSC.href)};`),
    "tsconfig.json": tsconfig(),
    "env.d.ts": GLOBALS,
    ...files,
  });
}

/** Runs with --typecheck. Each of `tests` is a status and the names that lead to the test. */
export async function typecheck(files: Record<string, string>, args: string[] = []) {
  const project = typedProject(files);
  const reports = ["--reporter=default", "--reporter=json", "--outputFile.json=out.txt"];
  const run = await project.run(["run", "--typecheck", ...reports, ...args]);
  const report = JSON.parse(project.read("out.txt") || '{ "testResults": [] }');
  const all = report.testResults.flatMap((file) => file.assertionResults);
  const tests = all.map(
    ({ status, ancestorTitles, title }) =>
      `${status} ${[...ancestorTitles, title].join(" > ")}`,
  );
  return { ...run, project, report, tests, all };
}
