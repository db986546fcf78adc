import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readCompileInput } from "../loader/compile.ts";
import type { Resolver } from "../loader/resolve.ts";
import { transpile } from "../loader/transpile.ts";
import { library } from "../shared/libraries.ts";
import type { FileAccess } from "./access.ts";
import { type FileResponse, PAGE_ENTRY } from "./server.ts";

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** A browser will guess the type of a picture, but not of these. */
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

/** Where the server has any file, in the root or not. */
export function addressOf(path: string): string {
  return `/@fs${pathToFileURL(path).pathname}`;
}

/** Answers the requests that the browser makes by itself. */
export function createFileServer(resolver: Resolver, access: FileAccess) {
  function serveFile(address: string, isScript: boolean): FileResponse {
    const name = decodeURIComponent(address);
    const inPublic = join(resolver.root, "public", name);
    const found = address.startsWith("/@fs/")
      ? fileURLToPath(`file://${address.slice("/@fs".length)}`)
      : [inPublic, join(resolver.root, name)].find((each) => existsSync(each));
    if (!found) throw new Error(`There is no file ${name}`);
    const path = access.check(found, "read");
    if (isScript && found !== inPublic && SCRIPT.test(path))
      return ["text/javascript", toScript(path, resolver)];
    return [TYPES[extname(path)] ?? "application/octet-stream", readFileSync(path)];
  }
  return serveFile;
}

/** A plain script needs only its types removed. A module needs our registry. */
function toScript(path: string, resolver: Resolver): string {
  const { source, options } = readCompileInput(path, resolver);
  try {
    const code = options ? transpile(path, source, options).code : source;
    const { module } = library("oxc-parser").parseSync("script.js", code);
    if (!module.hasModuleSyntax) return code;
  } catch {
    // The registry will meet the same error, and can report it.
  }
  return `import { runScript } from "${PAGE_ENTRY}";
await runScript(${JSON.stringify(path)}).catch(reportError);`;
}
