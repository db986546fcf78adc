import { readFileSync } from "node:fs";
import { loadAsset } from "../loader/assets.ts";
import { pathOf, type Resolver } from "../loader/resolve.ts";
import type { ModuleSource } from "../page/registry.ts";
import type { FileAccess } from "./access.ts";
import { addressOf } from "./files.ts";

const COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^"')]*\))|\/\*[^]*?\*\//g;
const IMPORT = /@import\s*(?:url\(\s*)?("[^"]*"|'[^']*'|[^"');\s]+)\s*\)?([^;]*);/g;
const ADDRESS = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^"')\s]*))\s*\)/g;
const ABSOLUTE = /^(\/|#|[a-z]+:|$)/i;
/** In a selector: quoted text, a mark of scope with or without its argument, or a class. */
const PART =
  /"[^"]*"|'[^']*'|:(global|local)\b(?:\(((?:[^()]|\([^()]*\))*)\))?|\.(-?[a-z_][\w-]*)|,/gi;

export function loadStyle(
  id: string,
  resolver: Resolver,
  access: FileAccess,
): ModuleSource {
  const path = pathOf(id);
  const query = new URLSearchParams(id.slice(path.length));
  if (query.has("url")) return { value: addressOf(path) };
  /** The imports that the browser has to follow. It does so only if they come first. */
  const kept: string[] = [];

  /** The text will be part of the page, so it must not depend on where its file is. */
  function read(file: string, importers: string[]): string {
    if (!/\.(p|post)?css$/.test(file))
      throw new Error(`Cannot load ${file}: a browser needs plain CSS`);
    if (importers.includes(file)) return "";
    return readFileSync(access.check(file, "read"), "utf8")
      .replace(/^\uFEFF/, "")
      .replace(COMMENT, "$1")
      .replace(IMPORT, (_, quoted: string, conditions: string) => {
        const name = quoted.replace(/^["']|["']$/g, "");
        if (conditions.trim() || /^(\/\/|[a-z]+:)/i.test(name)) {
          kept.push(`@import "${rebase(name, file)}" ${conditions};`);
          return "";
        }
        const specifier = resolver.canResolve(`./${name}`, file) ? `./${name}` : name;
        const found = resolver.resolve(specifier, file);
        access.admitImport(found, specifier, file);
        return read(found, [...importers, file]);
      })
      .replace(ADDRESS, (all, ...forms) => {
        const written: string = forms[0] ?? forms[1] ?? forms[2];
        return ABSOLUTE.test(written) ? all : `url("${rebase(written, file)}")`;
      });
  }

  const body = read(path, []);
  const plain = kept.join("") + body;
  const names = loadAsset(path, resolver.root)!.default as Record<string, string> | "";
  const { css, value } = names ? toModule(path, plain, names) : { css: plain, value: "" };
  return query.has("inline") ? { value: css } : { css, value };
}

function rebase(written: string, file: string): string {
  if (ABSOLUTE.test(written)) return written;
  const { pathname, search, hash } = new URL(written, `http://page${addressOf(file)}`);
  return pathname + search + hash;
}

/** A CSS module's selectors get the names that its importer is given. */
function toModule(path: string, css: string, names: Record<string, string>) {
  const feature = /(?<![\w.#-])(composes\s*:|@value\b|:export\b)/.exec(css)?.[0];
  if (feature) throw new Error(`Cannot load ${path}: "${feature}" is not supported`);
  const value: Record<string, string> = {};

  function rename(selector: string, start = "local"): string {
    let scope = start;
    return selector.replace(PART, (part, mark, inner, name) => {
      if (inner !== undefined) return rename(inner, mark);
      scope = mark ?? (part === "," ? start : scope);
      if (mark) return "";
      return name && scope === "local" ? `.${(value[name] = names[name]!)}` : part;
    });
  }
  const renamed = css.replace(/[^{};]*[{};]/g, (piece) =>
    piece.endsWith("{") && !/^\s*@(?!scope)/.test(piece) ? rename(piece) : piece,
  );
  return { css: renamed, value };
}
