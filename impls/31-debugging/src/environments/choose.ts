import { readFileSync } from "node:fs";
import { toError } from "../shared/errors.ts";

export interface EnvironmentOptions {
  environment?: string;
  environmentOptions?: Record<string, any>;
  root: string;
}

export interface Environment {
  name: string;
  /** What its window is made with. */
  options: Record<string, any>;
}

const NAME_COMMENT = /@(?:vitest|jest|runlet)-environment\s+([\w-]+)/;
const OPTIONS_COMMENT = /@(?:vitest|jest|runlet)-environment-options\s+(\{.*\})/;

export function readEnvironment(path: string, config: EnvironmentOptions): Environment {
  return chooseEnvironment(readFileSync(path, "utf8"), config);
}

/** The environment of the test file that has this text. */
function chooseEnvironment(source: string, config: EnvironmentOptions): Environment {
  const name = NAME_COMMENT.exec(source)?.[1] ?? config.environment ?? "node";
  if (name === "node") return { name, options: {} };

  const json = OPTIONS_COMMENT.exec(source)?.[1];
  if (json) return { name, options: parseOptions(json) };
  const key = name === "happy-dom" ? "happyDOM" : name;
  return { name, options: config.environmentOptions?.[key] ?? {} };
}

function parseOptions(json: string): Record<string, any> {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Error(
      `The environment options ${json} are not JSON: ${toError(error).message}`,
    );
  }
}
