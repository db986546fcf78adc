import { AsyncLocalStorage } from "node:async_hooks";
import { dirname, resolve } from "node:path";
import type { MockRecipe, ModuleMocker, ModuleRef } from "../mock/modules.ts";
import { setTimeout } from "../shared/clock.ts";
import { automock, exportsFromFactory, findMockFile } from "./mock-exports.ts";
import { createModule, isWaitingFor, type Module } from "./module.ts";
import type { Namespace } from "./namespace.ts";
import { Registry } from "./registry.ts";
import { isPackageFile } from "./resolve.ts";

/** A module like any other, but for where its exports come from. */
interface Mock extends Module, Required<ModuleRef> {
  /** The id of the module that it stands for. */
  target: string;
  recipe: MockRecipe | undefined;
  /** In a __mocks__ folder. */
  file?: string;
  isReady?: boolean;
}

/** The mock whose factory caused the code that is running. */
const runningFactory = new AsyncLocalStorage<Mock>();

export class MockingRegistry extends Registry implements ModuleMocker {
  readonly #mocks = new Map<string, Mock>();
  readonly #pending = new Set<Promise<unknown>>();
  #testFile = "";

  /** Mocks belong to one test file. */
  beginFile(path: string): void {
    this.#testFile = path;
    // Modules that were given a mock must not be handed to the next file.
    if (this.#mocks.size > 0) this.resetModules();
    this.#mocks.clear();
  }

  /** Test files and set-up files run each time, even where modules are shared. */
  loadAfresh(path: string): Promise<Namespace> {
    this.modules.delete(path);
    return this.load(path);
  }

  override import(specifier: string, importer: Module): Promise<Namespace> {
    const loading = this.#importOrMock(specifier, importer);
    const forget = (): boolean => this.#pending.delete(loading);
    this.#pending.add(loading);
    // A new promise, so that an import which fails unawaited is still unhandled.
    return loading.finally(forget);
  }

  async #importOrMock(specifier: string, importer: Module): Promise<Namespace> {
    const isExempt =
      this.provided.has(specifier) || this.resolver.isExternal(importer.id);
    if (isExempt || this.#mocks.size === 0) return super.import(specifier, importer);
    return this.#consultMocks(specifier, importer);
  }

  /** The stand-in for this import if there is one, and otherwise the real module. */
  #consultMocks(specifier: string, importer: Module): Promise<Namespace> {
    const waiter = this.#factoryIn(importer.id) ?? importer;
    const mock = this.#mocks.get(this.#idOf({ specifier, importer: importer.id }));
    // Whatever a mock is being made from must get the real thing.
    if (mock && !isWaitingFor(mock, waiter)) return this.#open(mock, waiter);
    return this.load(this.resolver.resolve(specifier, importer.id), waiter);
  }

  /** An import that is written inside a factory holds up its mock, not its file. */
  #factoryIn(file: string): Mock | undefined {
    const mock = runningFactory.getStore();
    return mock?.importer === file && !mock.isReady ? mock : undefined;
  }

  /** A module need not exist to be mocked. Then its id is what was written. */
  #idOf({ specifier, importer = this.#testFile }: ModuleRef): string {
    try {
      return this.resolver.resolve(specifier, importer);
    } catch {
      return specifier.startsWith(".")
        ? resolve(dirname(importer), specifier)
        : specifier;
    }
  }

  #createMock(ref: ModuleRef, recipe?: MockRecipe): Mock {
    const { specifier, importer = this.#testFile } = ref;
    // It takes the id of its file, so what it imports is treated as the project's import.
    return {
      ...createModule(importer),
      target: this.#idOf(ref),
      specifier,
      importer,
      recipe,
    };
  }

  /** The mock's exports, which are made when they are first asked for. */
  async #open(mock: Mock, waiter?: Module): Promise<Namespace> {
    await this.wait(mock, waiter, async () => {
      mock.namespace = await runningFactory.run(mock, () => this.#make(mock));
      mock.isReady = true;
    });
    return mock.namespace;
  }

  async #make(mock: Mock): Promise<Namespace> {
    const { target, specifier, recipe } = mock;
    const importOriginal = (): Promise<any> => this.importActual(mock);
    if (typeof recipe === "function")
      return exportsFromFactory(specifier, await recipe(importOriginal));
    mock.file = recipe?.spy
      ? undefined
      : findMockFile(target, specifier, this.resolver.root);
    return mock.file
      ? this.load(mock.file, mock)
      : automock(target, await importOriginal(), recipe?.spy ?? false);
  }

  mock(ref: ModuleRef, recipe: MockRecipe | undefined): void {
    const mock = this.#createMock(ref, recipe);
    this.#mocks.set(mock.target, mock);
  }

  unmock(ref: ModuleRef): void {
    this.#mocks.delete(this.#idOf(ref));
  }

  async importActual({
    specifier,
    importer = this.#testFile,
  }: ModuleRef): Promise<Namespace> {
    const provided = this.provided.get(specifier);
    return (
      provided ??
      this.load(this.resolver.resolve(specifier, importer), this.#factoryIn(importer))
    );
  }

  importMock(ref: ModuleRef): Promise<Namespace> {
    return this.#open(this.#mocks.get(this.#idOf(ref)) ?? this.#createMock(ref));
  }

  /** As in Vitest, packages stay as they are, and so does what a factory made. */
  resetModules(): void {
    const { cache } = this.commonJs;
    for (const id of this.modules.keys())
      if (!this.resolver.isExternal(id)) this.modules.delete(id);
    for (const id in cache) if (!isPackageFile(id)) delete cache[id];
    for (const mock of this.#mocks.values()) if (mock.file) mock.evaluation = undefined;
  }

  async dynamicImportSettled(): Promise<void> {
    do {
      await Promise.allSettled(this.#pending);
      // What was waiting for those imports may go on to start others.
      await new Promise((done) => setTimeout(done));
    } while (this.#pending.size > 0);
  }
}
