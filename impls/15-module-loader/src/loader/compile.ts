import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import type { TransformOptions } from "oxc-transform";
import { withoutSpies } from "../mock/patch.ts";
import { isPackageFile, pathOf, type Resolver } from "./resolve.ts";
import { parseModule, rewrite } from "./rewrite.ts";
import { toTransformOptions, transpile } from "./transpile.ts";

/** All that decides a module's compiled text. */
export interface CompileInput {
  path: string;
  source: string;
  /** Undefined for a package's JavaScript, which needs no transpiling. */
  options: TransformOptions | undefined;
}

interface Compiled extends CompileInput {
  factory: (...links: unknown[]) => Function;
}

/** By path. A compiled module holds no state, so it can serve every test file. */
export const compiledModules = new Map<string, Compiled>();

const isReady = (path: string): boolean => isPackageFile(path) && /\.[cm]?js$/.test(path);

export function readCompileInput(
  path: string,
  resolver: Resolver,
  source = readSource(path),
): CompileInput {
  const options = isReady(path)
    ? undefined
    : toTransformOptions(resolver.compilerOptionsFor(path));
  return { path, source, options };
}

export function compile(id: string, resolver: Resolver): Compiled {
  const path = pathOf(id);
  const source = readSource(path);
  const known = compiledModules.get(path);
  if (known?.source === source) return known;

  const input = readCompileInput(path, resolver, source);
  const code = withoutSpies(() => transform(input).text.toString());
  const factory = runInThisContext(code, { filename: path });
  const compiled = { ...input, factory };
  compiledModules.set(path, compiled);
  return compiled;
}

export function transform({ path, source, options }: CompileInput, sourcemap = false) {
  const { code, map } = options
    ? transpile(path, source, { ...options, sourcemap })
    : { code: source, map: undefined };
  return { text: rewrite(parseModule(path, code), code), map };
}

// Taken at start-up, since a test may replace them.
const { compare } = Buffer;
const decode = TextDecoder.prototype.decode.bind(new TextDecoder());

const lastRead = new Map<string, { bytes: Buffer; text: string }>();

/** A file's text now, with no byte-order mark. Bytes compare far faster than they decode. */
function readSource(path: string): string {
  const bytes = readFileSync(path);
  let last = lastRead.get(path);
  if (!last || compare(last.bytes, bytes) !== 0)
    lastRead.set(path, (last = { bytes, text: toText(path, bytes) }));
  return last.text;
}

function toText(path: string, bytes: Buffer): string {
  // A byte-order mark, or else the empty half of a first character that is ASCII.
  if (bytes[0]! >= 0xfe || bytes[0] === 0 || bytes[1] === 0)
    throw new SyntaxError(`${path} seems to be saved as UTF-16. Save it as UTF-8.`);
  return decode(bytes);
}
