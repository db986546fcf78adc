import { readFileSync } from "node:fs";
import { getBuiltinModule } from "../shared/libraries.ts";
import { isWithin, relativeName, withSlashes } from "../shared/paths.ts";
import { readSource } from "./compile.ts";
import { pathOf } from "./resolve.ts";

const STYLE = /\.(css|less|sass|scss|styl|stylus|pcss|postcss)$/;
const ASSET =
  /\.(a?png|jpe?g|gif|svg|ico|webp|avif|bmp|mp[34]|webm|ogg|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|ttf|otf|webmanifest|pdf|txt)$/i;

/** The exports of a file that is not code. Undefined if it is code after all. */
export function loadAsset(id: string, root: string): { default: unknown } | undefined {
  const path = pathOf(id);
  const query = new URLSearchParams(id.slice(path.length));
  const name = (): string => relativeName(root, path);
  if (query.has("raw")) return { default: readFileSync(path, "utf8") };
  if (path.endsWith(".wasm") && query.has("init")) {
    const init = async (imports: any): Promise<unknown> =>
      (await WebAssembly.instantiate(readFileSync(path), imports)).instance;
    return { default: init };
  }
  if (STYLE.test(path)) {
    const hasClasses = /\.module\.\w+$/.test(path) && !query.has("inline");
    return { default: hasClasses ? classNames(name()) : "" };
  }
  if (!ASSET.test(path) && !query.has("url")) return undefined;
  if (isWithin(path, root)) return { default: `/${name().replace(/^public\//, "")}` };
  return { default: `/@fs/${withSlashes(path).replace(/^\//, "")}` };
}

/** A CSS module has every class that is asked for, under the name that Vitest gives it. */
function classNames(file: string): object {
  return new Proxy(Object.create(null), {
    get: (_, key) => (typeof key === "string" ? scopedName(key, file) : undefined),
  });
}

export function scopedName(name: string, file: string): string {
  const { createHash } = getBuiltinModule("node:crypto");
  return `_${name}_${createHash("sha1").update(file).digest("hex").slice(0, 6)}`;
}

export function readJson(path: string): unknown {
  try {
    return JSON.parse(readSource(path));
  } catch (cause) {
    throw new SyntaxError(`Cannot read ${path} as JSON: ${(cause as Error).message}`);
  }
}
