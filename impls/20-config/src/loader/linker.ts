import { isAbsolute } from "node:path";
import { withoutSpies } from "../mock/patch.ts";
import { library } from "../shared/libraries.ts";
import { cached } from "./cache.ts";
import type { CommonJs } from "./commonjs.ts";
import { compile } from "./compile.ts";
import { createMeta } from "./import-meta.ts";
import { addExport, createNamespace, type Namespace, toNamespace } from "./namespace.ts";
import { type Export, LinkedModule } from "./node/linked-module.ts";
import { nativeImport } from "./node/native.ts";
import { INLINE_IT, isPackageFile, pathOf, type Resolver } from "./resolve.ts";
import type { Request } from "./rewrite.ts";

/** Taken at start-up, since a test may replace them. */
const { parse, stringify } = JSON;

interface LinkerOptions {
  resolver: Resolver;
  provided: Map<string, object>;
  commonJs: CommonJs;
  importProjectFile(id: string, from: string): Promise<Namespace>;
}

type Entry = { id: string; module: LinkedModule; namespace: Namespace; asks: Request[] };

/**
 * The modules that Vitest leaves to Node, for one test file. As in Node, a whole graph is
 * linked before any of it runs: each imported name is tied to its variable.
 */
export class Linker {
  readonly #entries = new Map<string, Entry>();
  readonly #options: LinkerOptions;

  constructor(options: LinkerOptions) {
    this.#options = options;
  }

  /** `import(specifier)` in a package. A file of the project is shared with the test. */
  async import(specifier: unknown, from: string): Promise<Namespace> {
    if (String(specifier).startsWith("data:")) return nativeImport(String(specifier));
    const id = this.#resolve(String(specifier), from);
    const isProjects = isAbsolute(id) && !isPackageFile(id);
    return isProjects ? this.#options.importProjectFile(id, from) : this.load(id);
  }

  async load(id: string): Promise<Namespace> {
    const { module, namespace } = this.#link(id);
    // An async generator takes this long to come to rest at its yield.
    await undefined;
    await module.finish();
    return namespace;
  }

  /** `require` of a package's ES module, which works only if nothing in its graph awaits. */
  require(id: string): unknown {
    const { module, namespace } = this.#link(id);
    const graph = new Set([module]);
    for (const { isAsync, dependencies } of graph) {
      if (isAsync)
        refuse("ERR_REQUIRE_ASYNC_MODULE", `require() cannot wait for an await in ${id}`);
      for (const each of dependencies) graph.add(each);
    }
    module.finishNow();
    if ("module.exports" in namespace) return namespace["module.exports"];
    if (!("default" in namespace) || "__esModule" in namespace) return namespace;
    // Compiled code looks for this mark before it takes the default.
    const marked = Object.create(null, Object.getOwnPropertyDescriptors(namespace));
    addExport(marked, "__esModule", () => true);
    return marked;
  }

  #resolve(specifier: string, from: string): string {
    const { provided, resolver } = this.#options;
    return provided.has(specifier)
      ? specifier
      : resolver.resolve(specifier, from, "link");
  }

  #link(id: string): Entry {
    const graph: Entry[] = [];
    const { size } = this.#entries;
    try {
      const root = this.#open(id, graph);
      // Dependencies come first, so that a module can mostly look its names up in theirs.
      for (const entry of graph) if (isAbsolute(entry.id)) fillNamespace(entry);
      for (const entry of graph) this.#refuseMissingNames(entry);
      return root;
    } catch (error) {
      for (const each of [...this.#entries.keys()].slice(size))
        this.#entries.delete(each);
      throw error;
    }
  }

  #refuseMissingNames({ id, module, asks }: Entry): void {
    for (const [index, { specifier, names }] of asks.entries()) {
      // A library may import a part of Vitest that we lack, and never use it.
      if (this.#options.provided.has(specifier)) continue;
      for (const name of names) {
        const count = module.dependencies[index]!.variables().get(name)?.length;
        if (count === 1) continue;
        const subject = `The requested module '${specifier}', imported from ${id},`;
        const fault = count
          ? "has conflicting star exports"
          : "does not provide an export";
        throw new SyntaxError(`${subject} ${fault} named '${name}'`);
      }
    }
  }

  #open(id: string, graph: Entry[]): Entry {
    if (this.#entries.has(id)) return this.#entries.get(id)!;
    const module = new LinkedModule();
    const entry: Entry = { id, module, namespace: createNamespace(), asks: [] };
    this.#entries.set(id, entry);

    const { commonJs, provided, resolver } = this.#options;
    const path = pathOf(id);
    if (!isAbsolute(id)) {
      // A fake clock may be asked to replace the exports of Node's timer modules.
      const isLive = id.startsWith("node:timers");
      entry.namespace = provided.get(id) ?? toNamespace(commonJs.load(id), isLive);
      for (const name of Object.keys(entry.namespace))
        module.exports.set(name, () => entry.namespace[name]);
    } else if (!/(\.([cm]?[jt]s|json|wasm|node)|[/\\][^.]+)$/.test(path)) {
      refuse(
        "ERR_UNKNOWN_FILE_EXTENSION",
        `A package cannot import ${path} on Node. ${INLINE_IT}`,
      );
    } else if (resolver.isLeftToNode(path) || isEsModule(path, resolver)) {
      this.#openEsModule(entry, graph);
    } else {
      openCommonJs(
        module,
        withoutSpies(() => guessNames(path, resolver)),
        () => commonJs.load(path),
      );
    }
    graph.push(entry);
    return entry;
  }

  #openEsModule({ id, module, asks }: Entry, graph: Entry[]): void {
    const { resolver } = this.#options;
    let meta: object | undefined;
    const body = compile(id, resolver, { isLinked: true }).factory({
      link: (request: Request): Namespace => {
        const from = this.#open(this.#resolve(request.specifier, id), graph);
        if (from.id.endsWith(".json") && request.type !== "json")
          refuse(
            "ERR_IMPORT_ATTRIBUTE_MISSING",
            `${from.id} needs type: "json" in ${id}`,
          );
        asks.push(request);
        module.dependencies.push(from.module);
        if (request.isStar) module.stars.push(from.module);
        return from.namespace;
      },
      export: (exports: [string, Export][]) => (module.exports = new Map(exports)),
      dynamicImport: (specifier: unknown) => this.import(specifier, id),
      get meta() {
        return (meta ??= createMeta(id, resolver, "link"));
      },
    })();
    // Up to the yield, by which its functions exist and its exports are declared.
    body.next();
    module.isAsync = Symbol.asyncIterator in body;
    module.run = () => body.next();
  }
}

function refuse(code: string, message: string): never {
  throw Object.assign(new TypeError(message), { code });
}

/** A name that two stars give different meanings is left out. */
function fillNamespace({ module, namespace }: Entry): void {
  for (const name of [...module.variables().keys()].sort()) {
    const [get, rival] = module.variables().get(name)!;
    if (get && !rival) addExport(namespace, name, get);
  }
}

function isEsModule(path: string, resolver: Resolver): boolean {
  return !/\.(json|node)$/.test(path) && !compile(path, resolver).isCommonJs;
}

/** Node reads the names that it has guessed just once, when the file has run. */
function openCommonJs(module: LinkedModule, names: string[], load: () => any): void {
  const values = new Map<string, unknown>();
  for (const name of [...names, "default"])
    module.exports.set(name, () => values.get(name));
  module.run = () => {
    const all = load();
    for (const name of names)
      attempt(() => Object.hasOwn(all, name) && values.set(name, all[name]));
    values.set("default", all);
  };
}

/** The exports of a CommonJS file, as far as Node's own lexer can tell them from its text. */
function guessNames(path: string, resolver: Resolver, seen: string[] = []): string[] {
  if (seen.includes(path) || /^node:|\.(json|node)$/.test(path)) return [];
  const file = compile(path, resolver);
  const input = { path: `${path}?names`, source: file.source };
  const lex = (): unknown =>
    attempt(() => library("cjs-module-lexer").parse(file.source));
  file.lexed ??= parse(
    cached(resolver.cacheFolder, input, () => stringify(lex() ?? {})).code,
  );
  const namesOf = (specifier: string): string[] =>
    guessNames(resolver.resolve(specifier, path, "require"), resolver, [...seen, path]);
  const { exports = [], reexports = [] } = file.lexed ?? {};
  return [...exports, ...reexports.flatMap((each) => attempt(() => namesOf(each)) ?? [])];
}

/** Node passes over a getter that throws, and a file that it cannot find or lex. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
