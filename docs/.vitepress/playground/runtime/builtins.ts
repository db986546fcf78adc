import { format, inspect, stripVTControlCharacters } from "node-inspect-extracted";
import * as path from "pathe";
import { AsyncLocalStorage } from "./async-context.ts";
import { Buffer } from "./buffer.ts";
import { Console } from "./console.ts";
import { isDeepStrictEqual } from "./deep-equal.ts";
import { timers } from "./event-loop.ts";
import { fs, fsPromises } from "./fs.ts";
import type { Process } from "./process.ts";

function fileURLToPath(url: string | URL): string {
  return decodeURIComponent(new URL(url).pathname);
}

/** The stand-ins for Node's own modules, by name. */
export function createBuiltins(
  process: Process,
  require: (name: string) => unknown,
): Record<string, object> {
  return {
    "node:async_hooks": { AsyncLocalStorage },
    "node:buffer": { Buffer },
    "node:console": { Console },
    "node:fs": fs,
    "node:fs/promises": fsPromises,
    "node:module": { createRequire: () => require },
    "node:os": { tmpdir: () => "/tmp", EOL: "\n" },
    "node:path": { ...path },
    "node:process": process,
    "node:timers": timers,
    "node:url": { fileURLToPath, URL },
    "node:util": { format, inspect, isDeepStrictEqual, stripVTControlCharacters },
  };
}
