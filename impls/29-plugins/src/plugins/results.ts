import { dirname, extname, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { isStyle } from "../loader/assets.ts";
import type { PluginOutput } from "../shared/plugin-link.ts";
import { pathOf } from "../loader/resolve.ts";
import { toError } from "../shared/errors.ts";
import type { Failure } from "../worker/protocol.ts";
import { withoutClient } from "./styles.ts";

/** A plugin may ask to see only the modules of one language. */
export function moduleTypeOf(id: string): string | undefined {
  return /^\.[cm]?(tsx?|jsx|json|css)$/.exec(extname(pathOf(id)))?.[1];
}

/** What Vite made of a module, as plain data, in which each path is absolute. */
export function toOutput(
  id: string,
  { code, map }: { code: string; map?: any },
  watchFiles: string[] = [],
): PluginOutput {
  const toPath = (name?: string): string =>
    name ? resolve(dirname(pathOf(id)), pathOf(name)) : pathOf(id);
  const { mappings, names = [], sources = [] } = map ?? {};
  return {
    code: isStyle(id) ? withoutClient(code) : code,
    map: mappings && { version: 3, mappings, names, sources: sources.map(toPath) },
    watchFiles: watchFiles.map(toPath),
  };
}

/** A plugin's own stack is of no use to the author of the file that it could not compile. */
export function describeError(thrown: unknown): Failure {
  const {
    plugin,
    id,
    loc,
    code,
    message: said = toError(thrown).message,
  } = Object(thrown);
  const text = stripVTControlCharacters(String(said)).trim();
  const message = plugin ? `${text} (in the plugin ${plugin})` : text;
  if (typeof (loc?.file ?? id) !== "string") return { message, code };
  const { line = 1, column = 0 } = loc?.start ?? loc ?? {};
  return {
    message,
    position: { file: resolve(pathOf(loc?.file ?? id)), line, column: column + 1 },
  };
}
