import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { pathOf } from "../loader/resolve.ts";
import { exactPath, withSlashes } from "../shared/paths.ts";

// To Vite an id is any text, and to our loader it is a path. So a virtual module, which
// has no file, is given a path in a folder that does not exist.

const VIRTUAL = "@virtual";

export function toOurId(viteId: string, root: string): string {
  const path = pathOf(viteId);
  if (isAbsolute(path) && existsSync(path))
    return exactPath(path) + viteId.slice(path.length);
  return join(root, VIRTUAL, encodeURIComponent(viteId));
}

export function toViteId(id: string): string {
  if (isVirtual(id)) return decodeURIComponent(basename(id));
  return withSlashes(pathOf(id)) + id.slice(pathOf(id).length);
}

export function isVirtual(id: string): boolean {
  return basename(dirname(id)) === VIRTUAL;
}
