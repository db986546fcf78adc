import { dirname, resolve } from "pathe";
import { awaited } from "./async-context.ts";
import { compile, PROLOGUE } from "./compile.ts";
import type { Request } from "./module-syntax.ts";

type Namespace = Record<string, unknown>;

interface Module {
  namespace: Namespace;
  ready: Promise<unknown>;
}

const ENDINGS = ["", ".ts", ".js", "/index.ts", "/index.js"];

// Called by another name, eval sees only the global scope.
// oxlint-disable-next-line no-eval
const evaluate = eval;

function expose(target: object, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
}

/** Loads ES modules from files in memory. */
export class Modules {
  /** This is `require.cache`. A module that is deleted from it is evaluated again. */
  readonly cache: Record<string, Module> = Object.create(null);
  /** Packages, and the stand-ins for Node and Bun. */
  readonly named = new Map<string, object>();
  readonly #files: Map<string, string>;
  readonly #compile: typeof compile;

  constructor(files: Map<string, string>, compileFile = compile) {
    this.#files = files;
    this.#compile = compileFile;
  }

  require(name: string): object {
    const found = this.named.get(name) ?? this.named.get(`node:${name}`);
    if (found) return found;
    throw new Error(`The playground has no module "${name}"`);
  }

  /** `trail` is the chain of static imports that led here, innermost last. */
  async import(specifier: string, trail: string[] = []): Promise<Namespace> {
    if (!/^(\.|\/|file:)/.test(specifier)) {
      const exports = this.require(specifier);
      return { default: exports, ...exports };
    }
    const path = this.#find(specifier, trail.at(-1));
    if (!this.cache[path]) {
      const namespace: Namespace = Object.create(null);
      const ready = Promise.resolve().then(() => this.#run(path, namespace, trail));
      this.cache[path] = { namespace, ready };
    }
    const { namespace, ready } = this.cache[path];
    // In a circle, waiting would never end.
    if (!trail.includes(path)) await ready;
    return namespace;
  }

  #find(specifier: string, importer?: string): string {
    const stem = resolve(dirname(importer ?? "."), specifier.replace(/^file:\/\//, ""));
    const found = ENDINGS.map((end) => stem + end).find((path) => this.#files.has(path));
    if (found) return found;
    throw new Error(
      `Cannot find module "${specifier}"${importer ? ` from ${importer}` : ""}`,
    );
  }

  async #run(path: string, namespace: Namespace, trail: string[]): Promise<void> {
    const source = this.#files.get(path)!;
    if (path.endsWith(".json")) return void (namespace.default = JSON.parse(source));
    const { body, requests, exports } = this.#compile(path, source);

    // `with` turns each imported name into a live view, and leaves the code as it is.
    const scope = Object.assign(Object.create(null), {
      require: Object.assign((name: string) => this.require(name), { cache: this.cache }),
      $meta: { url: `file://${path}`, filename: path, dirname: dirname(path) },
      $awaited: awaited,
      $fetch: (specifier: string) => this.import(specifier, [path]),
      $link: async (getters: [string, () => unknown][]) => {
        for (const [name, get] of getters) expose(namespace, name, get);
        for (const request of requests) {
          const other = await this.import(request.from, [...trail, path]);
          link(request, other, scope, namespace, path);
        }
      },
    });
    const getters = [...exports].map(
      ([name, local]) => `[${JSON.stringify(name)}, () => ${local}]`,
    );
    await evaluate(
      `${PROLOGUE}${body}
      ;function $own() { return [${getters}]; } }})\n//# sourceURL=${encodeURI(path)}`,
    ).call(scope)();
  }
}

function link(
  { from, imports, reexports, reexportsAll }: Request,
  other: Namespace,
  scope: object,
  namespace: Namespace,
  importer: string,
): void {
  function view(name: string): () => unknown {
    if (name === "*") return () => other;
    if (name in other) return () => other[name];
    throw new SyntaxError(
      `"${from}" has no export named ${name}, which ${importer} imports`,
    );
  }
  for (const { name, as } of imports) expose(scope, as, view(name));
  for (const { name, as } of reexports) expose(namespace, as, view(name));
  for (const name of reexportsAll ? Object.keys(other) : [])
    if (name !== "default" && !(name in namespace)) expose(namespace, name, view(name));
}
