import { writeSync } from "node:fs";
import process from "node:process";
import { useScriptEnding } from "../loader/compile.ts";
import { withoutSpies } from "../mock/patch.ts";
import { getBuiltinModule } from "../shared/libraries.ts";
import { realPath } from "../shared/paths.ts";
import { cannotListen, type InspectorOptions } from "./address.ts";
import { endingOf } from "./script-map.ts";

/** It takes milliseconds to load, so this is not an import. */
const inspector = () => getBuiltinModule("node:inspector");

/** Whether a flag, or a script that an editor has slipped in, may have opened it. */
const MAY_BE_OPEN = /(^|\s)(--inspect|--require|--import|-r)\b/.test(
  [...process.execArgv, process.env.NODE_OPTIONS].join(" "),
);

export function isInspectorOpen(): boolean {
  return inspector().url() !== undefined;
}

/** Gives true if it has waited for a debugger, which will then expect a pause. */
function openInspector(options: InspectorOptions): boolean {
  if (isInspectorOpen()) return false;
  inspector().open(options.port, options.host);
  if (!isInspectorOpen()) throw cannotListen(options, "it did not open");
  if (!options.waits) return false;
  writeSync(2, "Waiting for a debugger to attach.\n");
  inspector().waitForDebugger();
  return true;
}

/** Call this before each test file. Gives whether a debugger can reach this worker. */
export function prepareDebugging(path: string, options?: InspectorOptions): boolean {
  const pauseIn = options && openInspector(options) ? realPath(path) : undefined;
  if (!((options || MAY_BE_OPEN) && isInspectorOpen())) return false;
  useScriptEnding((input, code) =>
    withoutSpies(() => endingOf(input, code, input.path === pauseIn)),
  );
  return true;
}
