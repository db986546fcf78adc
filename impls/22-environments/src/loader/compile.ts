import { runInThisContext } from "node:vm";
import type { TransformOptions } from "oxc-transform";
import { withoutSpies } from "../mock/patch.ts";
import { cached } from "./cache.ts";
import { COMMONJS_OPENING, wrapIfCommonJs } from "./format.ts";
import { isPackageFile, pathOf, type Resolver } from "./resolve.ts";
import { parse, rewrite } from "./rewrite.ts";
import { readSource } from "./source.ts";
import { optionsFrom, transpile } from "./transpile.ts";

/** All that decides a module's compiled text. */
export interface Input {
  path: string;
  source: string;
  /** Undefined for a package's JavaScript, which needs no transpiling. */
  options: TransformOptions | undefined;
}

interface Compiled extends Input {
  isCommonJs: boolean;
  factory: (...links: unknown[]) => Function;
}

/** By path. A compiled module holds no state, so it can serve every test file. */
export const compiledModules = new Map<string, Compiled>();

export function compile(id: string, resolver: Resolver): Compiled {
  const path = pathOf(id);
  const source = readSource(path);
  const known = compiledModules.get(path);
  if (known?.source === source) return known;

  const isReady = isPackageFile(path) && /\.[cm]?js$/.test(path);
  const input = {
    path,
    source,
    options: isReady
      ? undefined
      : optionsFrom(resolver.compilerOptionsFor(path), resolver.options.jsx),
  };
  const code = withoutSpies(() =>
    cached(resolver.cacheFolder, input, () => transform(input).text.toString()),
  );
  const isCommonJs = code.startsWith(COMMONJS_OPENING);
  const compiled = {
    ...input,
    isCommonJs,
    factory: runInThisContext(code, { filename: path }),
  };
  compiledModules.set(path, compiled);
  return compiled;
}

export function transform({ path, source, options }: Input, sourcemap = false) {
  const { code, map } = options
    ? transpile(path, source, { ...options, sourcemap })
    : { code: source, map: undefined };
  return { text: wrapIfCommonJs(path, code) ?? rewrite(parse(path, code), code), map };
}
