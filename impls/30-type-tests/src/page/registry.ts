import { createModule, isWaitingFor, type Module } from "../loader/module.ts";
import {
  addAllExports,
  addExport,
  type Namespace,
  toNamespace,
  withCompiledDefault,
} from "../loader/namespace.ts";
import { now, setTimeout } from "../shared/clock.ts";
import { callLoader } from "./call.ts";

/** A module as the worker sends it: compiled code, or a finished value. */
export type ModuleSource =
  | { code: string; isCommonJs: boolean; url: string }
  | { value: unknown; css?: string };

const { document, origin, eval: evaluate } = globalThis as any;

function addStyle(css: string): void {
  document.head.appendChild(document.createElement("style")).textContent = css;
}

/** The half of the loader that runs code. A page has one test file, and so one of these. */
export class PageRegistry {
  readonly #modules = new Map<string, Module>();
  readonly #required = new Map<string, { exports: unknown }>();
  readonly #provided: Map<string, object>;
  readonly #env: object;
  #lastTurn = now();
  mayPause = true;

  constructor(provided: Map<string, object>, env: object) {
    this.#provided = provided;
    this.#env = env;
  }

  async load(id: string, importer?: Module): Promise<Namespace> {
    // Our calls block, so without this a long import would hold up every timer.
    if (this.mayPause && now() - this.#lastTurn > 200) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#lastTurn = now();
    }
    const module = this.#modules.get(id) ?? createModule(id);
    this.#modules.set(id, module);
    if (importer && isWaitingFor(module, importer)) return module.namespace;
    importer?.waitingFor.add(module);
    await (module.evaluation ??= this.#evaluate(module, callLoader("load", id))).finally(
      () => importer?.waitingFor.delete(module),
    );
    return module.namespace;
  }

  async #evaluate(module: Module, source: ModuleSource): Promise<void> {
    if ("code" in source && !source.isCommonJs) return this.#start(module, source)();
    module.namespace = withCompiledDefault(
      toNamespace(this.#runCommonJs(module.id, source)),
    );
  }

  /** Gives the function that is the module's body. */
  #start(module: Module, { code, url }: { code: string; url: string }): Function {
    const link = async (specifier: unknown): Promise<Namespace> =>
      this.#provided.get(String(specifier)) ??
      this.load(callLoader("resolve", String(specifier), module.id, "import"), module);
    // The comment gives the code its file's name in a stack.
    const wrapper = evaluate(`${code}\n//# sourceURL=${url}`);
    const helpers = this.#helpersFor(module, url);
    return wrapper({ ...helpers, import: link, dynamicImport: link });
  }

  #helpersFor({ id, namespace }: Module, url: string): object {
    return {
      meta: { url: url.replace("file://", `${origin}/@fs`), env: this.#env },
      ref: (specifier: unknown) => ({ specifier, importer: id }),
      export: (name: string, get: () => unknown) => addExport(namespace, name, get),
      exportAll: (from: Namespace) => addAllExports(namespace, from),
      require: (specifier: string) => this.requireLibrary(specifier, id),
    };
  }

  require(specifier: string, importer = ""): unknown {
    const id: string = callLoader("resolve", specifier, importer, "require");
    return this.#runCommonJs(
      id,
      this.#required.has(id) ? { value: undefined } : callLoader("load", id),
    );
  }

  /** The runner's libraries await only their imports, which can be calls that block. */
  requireLibrary(specifier: string, importer = ""): unknown {
    const id: string = callLoader("resolve", specifier, importer, "require");
    const source = callLoader("load", id);
    source.code &&= source.code.replace(/await __runlet\.import\(/g, "__runlet.require(");
    return this.#runCommonJs(id, source);
  }

  #runCommonJs(id: string, source: ModuleSource): unknown {
    if (this.#required.has(id)) return this.#required.get(id)!.exports;
    const module = { exports: "value" in source ? source.value : {} };
    if ("code" in source && !source.isCommonJs) {
      // With no import to await, an async function runs to its end at once.
      if (/await __runlet\.import\(/.test(source.code))
        throw new Error(`In a browser, require() cannot load the ES module ${id}`);
      const own = createModule(id);
      this.#start(own, source)();
      module.exports = own.namespace;
    }
    this.#required.set(id, module);
    if ("css" in source) addStyle(source.css!);
    if ("code" in source && source.isCommonJs) {
      const require = (specifier: string): unknown =>
        this.#provided.get(specifier) ?? this.require(specifier, id);
      this.#start(createModule(id), source).call(
        module.exports,
        module.exports,
        require,
        module,
      );
    }
    return module.exports;
  }
}
