import { readFileSync } from "node:fs";
import type { TransformOptions } from "oxc-transform";
import { withoutSpies } from "../mock/patch.ts";
import { stampOf } from "../shared/disk.ts";
import { cached } from "./cache.ts";
import { runScript } from "./node/native.ts";
import { wasmToSource } from "./node/wasm.ts";
import { isPackageFile, pathOf, type Resolver } from "./resolve.ts";
import { parseModule, rewrite, rewriteForLinker } from "./rewrite.ts";
import { toTransformOptions, transpile } from "./transpile.ts";
import { COMMONJS_OPENING, wrapIfCommonJs } from "./wrap-commonjs.ts";

/** All that decides a module's compiled text. */
export interface CompileInput {
  path: string;
  source: string;
  /** Undefined for a package's JavaScript, which needs no transpiling. */
  options: TransformOptions | undefined;
  /** Whether it is for the linker, and not for the registry. */
  isLinked?: boolean;
}

interface Compiled extends CompileInput {
  /** Another config may compile the same source in another way. */
  resolver: Resolver;
  code: string;
  isCommonJs: boolean;
  factory: (...links: unknown[]) => Function;
  lexed?: { exports: string[]; reexports: string[] };
}

/** By path. A compiled module holds no state, so it can serve every test file. */
export const compiledModules = new Map<string, Compiled>();

const isReady = (path: string): boolean =>
  (isPackageFile(path) && /\.[cm]?js$/.test(path)) || path.endsWith(".wasm");

export function readCompileInput(
  path: string,
  resolver: Resolver,
  source = readSource(path),
): CompileInput {
  const options = isReady(path)
    ? undefined
    : toTransformOptions(resolver.compilerOptionsFor(path), resolver.options.jsx);
  return { path, source, options };
}

export function compile(
  id: string,
  resolver: Resolver,
  { source = readSource(pathOf(id)), isLinked = false } = {},
): Compiled {
  const path = pathOf(id);
  const key = isLinked ? `${path}?linked` : path;
  const known = compiledModules.get(key);
  if (known?.source === source && (isReady(path) || known.resolver === resolver))
    return known;

  const input = { ...readCompileInput(path, resolver, source), isLinked };
  const entry = withoutSpies(() =>
    cached(resolver.cacheFolder, { ...input, path: key }, () =>
      transform(input).text.toString(),
    ),
  );
  const { code } = entry;
  const isCommonJs = code.startsWith(COMMONJS_OPENING);
  // A project's file may run in both forms, and their lines must not be mixed up.
  const factory = runScript(code, isPackageFile(path) ? path : key, entry);
  const compiled = { ...input, resolver, code, isCommonJs, factory };
  compiledModules.set(key, compiled);
  return compiled;
}

export function transform(input: CompileInput, sourcemap = false) {
  const { path, source, options, isLinked } = input;
  const { code, map } = options
    ? transpile(path, source, { ...options, sourcemap })
    : { code: source, map: undefined };
  if (isLinked) return { text: rewriteForLinker(parseModule(path, code), code), map };
  return {
    text: wrapIfCommonJs(path, code) ?? rewrite(parseModule(path, code), code),
    map,
  };
}

// Taken at start-up, since a test may replace it.
const decode = TextDecoder.prototype.decode.bind(new TextDecoder());

const lastRead = new Map<string, { stamp?: string; text: string }>();

/** A file's text now, with no byte-order mark. */
export function readSource(path: string): string {
  // Taken first, so that a write during the read shows next time.
  const stamp = stampOf(path);
  const last = lastRead.get(path);
  if (stamp && stamp === last?.stamp) return last.text;
  const fresh = toText(path, readFileSync(path));
  // The old string, if it will do, since one string is equal to itself at no cost.
  const text = fresh === last?.text ? last.text : fresh;
  lastRead.set(path, { stamp, text });
  return text;
}

export function isAsRead(path: string, source: string): boolean {
  return lastRead.get(path)?.text === source;
}

function toText(path: string, bytes: Buffer<ArrayBuffer>): string {
  if (path.endsWith(".wasm")) return wasmToSource(path, bytes);
  // A byte-order mark, or else the empty half of a first character that is ASCII.
  if (bytes[0]! >= 0xfe || bytes[0] === 0 || bytes[1] === 0)
    throw new SyntaxError(`${path} seems to be saved as UTF-16. Save it as UTF-8.`);
  return decode(bytes);
}
