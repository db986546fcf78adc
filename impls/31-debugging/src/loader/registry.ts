import { dirname } from "node:path";
import { loadAsset } from "./assets.ts";
import { CommonJs } from "./commonjs.ts";
import { compile } from "./compile.ts";
import { createMeta } from "./import-meta.ts";
import { Linker } from "./linker.ts";
import { createModule, isWaitingFor, type Module } from "./module.ts";
import {
  addAllExports,
  addExport,
  type Namespace,
  toNamespace,
  withCompiledDefault,
  withMembersOfDefault,
} from "./namespace.ts";
import { running } from "./node/native.ts";
import { isPackageFile, pathOf, type Resolver } from "./resolve.ts";

const VITEST_ENTRY = /node_modules.vitest.dist.index\.js$/;

interface Links {
  import(specifier: string): Promise<Namespace>;
  dynamicImport(specifier: unknown): Promise<Namespace>;
  export(name: string, get: () => unknown): void;
  exportAll(from: Namespace): void;
}

/** The exports of `module`, as this importer expects to see them. */
function namespaceFor(module: Module, importer: Module | undefined): Namespace {
  // A package was tested on Node, which knows nothing of __esModule.
  if (importer && isPackageFile(importer.id)) return module.namespace;
  return module.unwrapped ?? module.namespace;
}

/** The modules of one test file. Each is evaluated once here, and again in the next. */
export class Registry {
  protected readonly modules = new Map<string, Module>();
  protected readonly resolver: Resolver;
  protected readonly commonJs: CommonJs;
  readonly #linker: Linker;
  /** Names that mean the runner's own modules, whatever is installed. */
  protected readonly provided: Map<string, object>;

  constructor(resolver: Resolver, provided: Map<string, object>) {
    this.resolver = resolver;
    this.provided = provided;
    const importProjectFile = (specifier: unknown, from: string): Promise<Namespace> =>
      this.import(String(specifier), createModule(from));
    const dynamicImport = (specifier: unknown, from: string): Promise<Namespace> =>
      resolver.isExternal(from)
        ? this.#linker.import(specifier, from)
        : importProjectFile(specifier, from);
    const commonJs = (this.commonJs = new CommonJs({
      resolver,
      provided,
      dynamicImport,
      requireLinked: (path) => this.#linker.require(path),
    }));
    this.#linker = new Linker({ resolver, provided, commonJs, importProjectFile });
    running.import = dynamicImport;
    running.builtIn = (id) => this.commonJs.load(id);
  }

  async import(specifier: string, importer: Module): Promise<Namespace> {
    return (
      this.provided.get(specifier) ??
      this.load(this.resolver.resolve(specifier, importer.id), importer)
    );
  }

  async load(id: string, importer?: Module): Promise<Namespace> {
    // The real Vitest would not know of our tests, and expect.assertions() would never fail.
    const own = this.provided.get(VITEST_ENTRY.test(id) ? "vitest" : id);
    if (own) return own;
    const module = await this.#evaluateOnce(id, importer);
    const isExternal = importer && this.resolver.isExternal(importer.id);
    return namespaceFor(module, isExternal ? importer : undefined);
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
    const output = this.resolver.plugins?.load(id);
    const asset = !output && loadAsset(id, this.resolver.root);
    if (asset) return addExport(namespace, "default", () => asset.default);

    const path = pathOf(id);
    if (id.startsWith("node:") || (!output && this.resolver.isLeftToNode(path))) {
      module.namespace = await this.#linker.load(id);
      if (path.endsWith(".js"))
        module.unwrapped = withCompiledDefault(withMembersOfDefault(module.namespace));
      return;
    }
    const isCode = output || !/\.(json|node)$/.test(path);
    const compiled = isCode && compile(id, this.resolver, { output });
    if (!compiled || compiled.isCommonJs) {
      module.namespace = toNamespace(this.commonJs.load(path));
      module.unwrapped = withCompiledDefault(module.namespace);
      return;
    }
    const links = {
      ...this.#linksFor(module),
      meta: createMeta(id, this.resolver),
      ref: (specifier: unknown) => ({ specifier, importer: id }),
    };
    // A package may test for these to learn its format, so only the project gets them.
    const extras = this.resolver.isExternal(id)
      ? []
      : [
          this.commonJs.createRequire(path),
          path,
          dirname(path),
          { exports: namespace },
          namespace,
        ];
    await compiled.factory(links, ...extras)();
  }
}
