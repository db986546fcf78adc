import { realPath } from "../shared/paths.ts";
import type { Frame } from "../shared/results.ts";

/** One of the compiler's errors. */
export interface Diagnostic {
  code: number;
  message: string;
  /** Lines and columns count from 1. An error in the options may have no place. */
  place: Omit<Frame, "name"> | undefined;
}

export interface Findings {
  diagnostics: Diagnostic[];
  /** The files that the compiler has read. */
  files: Set<string>;
}

/** How a compiler's process ended, and what it printed. */
export interface Ending {
  /** Its exit code, or the name of the signal that killed it. */
  exit: number | string;
  stdout: string;
  stderr: string;
}

/** The errors of the parser and of the list of files, after which no type is checked. */
const EARLY_CODES = [
  /^1([01]\d\d|209|22[38]|26[01]|35[1-9]|369|38\d|390|4[34]\d|47[78]|48[7-9]|490)$/,
  /^2(427|45[78]|657|688|726|754|809|819)$/,
  /^(6(05[349]|18[89]|307|504)|8\d{3}|17\d{3}|180[0-3]\d)$/,
];

export const isEarly = ({ code }: Diagnostic): boolean =>
  EARLY_CODES.some((pattern) => pattern.test(String(code)));

/** Reads what `tsc --pretty false --listFiles` printed when it was run in `root`. */
export function parseOutput(stdout: string, root: string): Findings {
  const findings: Findings = { diagnostics: [], files: new Set() };
  const entries = stdout.replaceAll("\r\n", "\n").split(/\n(?! )/);
  for (const entry of entries.filter(Boolean)) {
    const match = /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): ([^]*)/.exec(entry);
    if (!match) {
      findings.files.add(realPath(root, entry.split("\n")[0]!));
      continue;
    }
    const [, file, line, column, code, message = ""] = match;
    const place = file
      ? { file: realPath(root, file), line: Number(line), column: Number(column) }
      : undefined;
    findings.diagnostics.push({ code: Number(code), message, place });
  }
  return findings;
}

/** Throws unless the compiler got to the end, so that a test with no error has passed. */
export function demandFullCheck(ending: Ending, { diagnostics, files }: Findings): void {
  const inConfig = diagnostics.find(
    ({ place }) => !place || place.file.endsWith(".json"),
  );
  if (inConfig) throw new NotChecked(BAD_CONFIG, inConfig);

  const isExplained = typeof ending.exit === "number" && diagnostics.length > 0;
  if (ending.exit !== 0 && !isExplained) throw crashOf(ending);

  if (diagnostics.length > 0 && diagnostics.every(isEarly))
    throw new NotChecked(STOPPED, diagnostics[0]);
  if (files.size === 0) throw new NotChecked(NO_FILES);
}

const BAD_CONFIG = "the compiler's config has an error";
export const STOPPED = "the compiler stopped before it came to types";
const NO_FILES =
  "the compiler read no file. If the tsconfig has only references, " +
  "set typecheck.build, or name one of them in typecheck.tsconfig";

function crashOf({ exit, stdout, stderr }: Ending): NotChecked {
  const output = (stderr.trim() || stdout.trim()).slice(0, 2000);
  return new NotChecked(`the compiler ended with ${exit}\n${output}`.trim());
}

/** The reason that some type tests have no verdict. */
export class NotChecked extends Error {
  readonly diagnostic: Diagnostic | undefined;

  constructor(reason: string, diagnostic?: Diagnostic) {
    super(`The types were not checked, because ${reason}`);
    this.diagnostic = diagnostic;
  }
}
