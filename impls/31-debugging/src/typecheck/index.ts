import { readFileSync } from "node:fs";
import type { Config } from "../config/options/index.ts";
import { findTypeTests } from "../config/test-files.ts";
import { isPackageFile } from "../loader/resolve.ts";
import { toError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import type { ErrorInfo } from "../shared/results.ts";
import type { FileEvent } from "../worker/protocol.ts";
import { compile, compileAlso } from "./compiler.ts";
import { type Diagnostic, type Findings, NotChecked } from "./output.ts";
import { judgeFile, toTypeError } from "./verdicts.ts";

export interface TypeReport {
  eventsOf(path: string): FileEvent[];
  /** By path, the errors of the files that are not type tests. */
  sourceErrors: Map<string, ErrorInfo[]>;
}

/** Has the compiler check some of one project's type tests. Its faults fail those tests. */
export async function checkTypes(
  project: Config,
  paths: string[],
  signal: AbortSignal,
): Promise<TypeReport> {
  const report = (
    errorsOf: (path: string) => Diagnostic[] | Error,
    sourceErrors = new Map<string, ErrorInfo[]>(),
  ): TypeReport => ({
    eventsOf: (path) => judgeFile(path, project, errorsOf(path)),
    sourceErrors,
  });
  if (project.list) return report(() => []);
  const main = await compile(project, signal).catch(toError);
  if (main instanceof Error) return report(() => main);

  const leftOut = paths.filter((path) => !isChecked(path, main, project));
  let extra: Findings | Error = new NotChecked(NOT_BUILT);
  if (leftOut.length > 0 && !project["typecheck.build"]) {
    // The others come too, since they may declare globals.
    const files = [...leftOut, ...[...main.files].filter((path) => !isPackageFile(path))];
    extra = await compileAlso(project, signal, files, leftOut.some(isScript)).catch(
      toError,
    );
  }
  return report(
    (path) => errorsIn(realPath(path), leftOut.includes(path) ? extra : main),
    await findSourceErrors(project, main),
  );
}

const NOT_BUILT = "no tsconfig includes this file, or it is JavaScript with no @ts-check";

const isScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

/** JavaScript may be read only for its exports, so its place in the list proves nothing. */
function isChecked(path: string, { files }: Findings, project: Config): boolean {
  if (!files.has(realPath(path))) return false;
  if (!isScript(path) || project["typecheck.allowJs"]) return true;
  return /^\s*\/\/\s*@ts-check\b/.test(readFileSync(path, "utf8"));
}

function errorsIn(path: string, findings: Findings | Error): Diagnostic[] | Error {
  if (findings instanceof Error) return findings;
  if (!findings.files.has(path))
    return new NotChecked("the compiler did not read this file");
  return findings.diagnostics.filter(({ place }) => place!.file === path);
}

async function findSourceErrors(project: Config, { diagnostics }: Findings) {
  const errors = new Map<string, ErrorInfo[]>();
  if (project["typecheck.ignoreSourceErrors"]) return errors;
  // A type test that a filter has left out is not a source file either.
  const tests = new Set((await findTypeTests(project)).map((path) => realPath(path)));
  for (const diagnostic of diagnostics) {
    const { file } = diagnostic.place!;
    if (!tests.has(file))
      errors.set(file, [...(errors.get(file) ?? []), toTypeError(diagnostic)]);
  }
  return errors;
}
