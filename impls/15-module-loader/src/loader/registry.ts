import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compile } from "./compile.ts";
import { createMeta } from "./import-meta.ts";
import { createModule, isWaitingFor, type Module } from "./module.ts";
import { addAllExports, addExport, type Namespace, toNamespace } from "./namespace.ts";
import { pathOf, type Resolver } from "./resolve.ts";

/** Left to the runtime. The compiler's helpers are CommonJS, whatever they are called. */
const NATIVE = /^node:|\.(cjs|json)$|@oxc-project[/\\]runtime/;

interface Links {
  import(specifier: string): Promise<Namespace>;
  dynamicImport(specifier: unknown): Promise<Namespace>;
  export(name: string, get: () => unknown): void;
  exportAll(from: Namespace): void;
}

/** The modules of one test file. Each is evaluated once here, and again in the next. */
export class Registry {
  protected readonly modules = new Map<string, Module>();
  protected readonly resolver: Resolver;
  /** Names that mean the runner's own modules, whatever is installed. */
  protected readonly provided: Map<string, object>;

  constructor(resolver: Resolver, provided: Map<string, object>) {
    this.resolver = resolver;
    this.provided = provided;
  }

  async import(specifier: string, importer: Module): Promise<Namespace> {
    return (
      this.provided.get(specifier) ??
      this.load(this.resolver.resolve(specifier, importer.id), importer)
    );
  }

  async load(id: string, importer?: Module): Promise<Namespace> {
    const module = await this.#evaluateOnce(id, importer);
    return module.namespace;
  }

  /** The module with this id, once it has run. In a cycle, the module as far as it has got. */
  async #evaluateOnce(id: string, importer: Module | undefined): Promise<Module> {
    const module = this.modules.get(id) ?? createModule(id);
    this.modules.set(id, module);
    // A cycle. Waiting would never end, so the importer gets what there is so far.
    if (importer && isWaitingFor(module, importer)) return module;
    await this.wait(module, importer, () => this.#evaluate(module));
    return module;
  }

  /** The first importer starts the evaluation, and every importer waits for it. */
  protected async wait(
    module: Module,
    importer: Module | undefined,
    evaluate: () => Promise<void>,
  ): Promise<void> {
    importer?.waitingFor.add(module);
    try {
      await (module.evaluation ??= evaluate());
    } finally {
      importer?.waitingFor.delete(module);
    }
  }

  /** What the rewritten code of this module calls, as members of `__runlet`. */
  #linksFor(module: Module): Links {
    const { namespace } = module;
    return {
      import: (specifier) => this.import(specifier, module),
      dynamicImport: (specifier) => this.import(String(specifier), module),
      export: (name, get) => addExport(namespace, name, get),
      exportAll: (from) => addAllExports(namespace, from),
    };
  }

  async #evaluate(module: Module): Promise<void> {
    const { id, namespace } = module;
    if (NATIVE.test(id)) {
      module.namespace = toNamespace(createRequire(import.meta.url)(id));
      return;
    }
    const links = {
      ...this.#linksFor(module),
      meta: createMeta(id, this.resolver),
    };
    const path = pathOf(id);
    await compile(id, this.resolver).factory(
      links,
      createRequire(path),
      path,
      dirname(path),
      { exports: namespace },
      namespace,
    )();
  }
}
