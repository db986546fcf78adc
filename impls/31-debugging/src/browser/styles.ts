import { readFileSync } from "node:fs";
import { loadAsset } from "../loader/assets.ts";
import { pathOf, type Resolver } from "../loader/resolve.ts";
import type { ModuleSource } from "../page/registry.ts";
import { library } from "../shared/libraries.ts";
import type { FileAccess } from "./access.ts";
import { runPlugins } from "./css-plugins.ts";
import { addressOf } from "./files.ts";

const COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^"')]*\))|\/\*[^]*?\*\//g;
const IMPORT = /@import\s*(?:url\(\s*)?("[^"]*"|'[^']*'|[^"');\s]+)\s*\)?([^;]*);/g;
const ADDRESS = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^"')\s]*))\s*\)/g;
const REMOTE = /^(\/\/|[a-z]+:)/i;
const ABSOLUTE = /^(\/|#|[a-z]+:|$)/i;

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
  function flatten(file: string, importers: string[]): string {
    if (importers.includes(file)) return "";
    return readCss(access.check(file, "read"))
      .replace(IMPORT, (_, quoted: string, conditions: string) => {
        const name = quoted.replace(/^["']|["']$/g, "");
        if (!conditions.trim() && !REMOTE.test(name))
          return flatten(findImport(name, file), [...importers, file]);
        kept.push(`@import "${rebase(name, file)}" ${conditions};`);
        return "";
      })
      .replace(ADDRESS, (all, double, single, bare) => {
        const written: string = double ?? single ?? bare;
        return ABSOLUTE.test(written) ? all : `url("${rebase(written, file)}")`;
      });
  }

  function findImport(name: string, file: string): string {
    const specifier = resolver.canResolve(`./${name}`, file) ? `./${name}` : name;
    const found = resolver.resolve(specifier, file);
    access.admitImport(found, specifier, file);
    return found;
  }

  const body = flatten(path, []);
  const plain = kept.join("") + body;
  const names = loadAsset(path, resolver.root)!.default as Record<string, string> | "";
  const { css, value } = names ? toModule(path, plain, names) : { css: plain, value: "" };
  return query.has("inline") ? { value: css } : { css, value };
}

function readCss(file: string): string {
  if (!/\.(p|post)?css$/.test(file))
    throw new Error(`Cannot load ${file}: a browser needs plain CSS`);
  return readFileSync(file, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(COMMENT, "$1");
}

function rebase(written: string, file: string): string {
  if (ABSOLUTE.test(written)) return written;
  const { pathname, search, hash } = new URL(written, `http://page${addressOf(file)}`);
  return pathname + search + hash;
}

/** A CSS module's selectors get the names that its importer is given. */
function toModule(
  path: string,
  css: string,
  names: Record<string, string>,
): { css: string; value: object } {
  const markLocals = library("postcss-modules-local-by-default")();
  const renameLocals = library("postcss-modules-scope")({
    generateScopedName: (name) => names[name]!,
  });
  const sheet = runPlugins(path, css, [markLocals, renameLocals]);

  const value: Record<string, string> = {};
  sheet.walkRules(":export", (rule) => {
    rule.walkDecls((entry) => {
      value[entry.prop] = entry.value;
    });
    rule.remove();
  });
  return { css: sheet.toString(), value };
}
