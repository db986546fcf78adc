import { createRequire } from "node:module";
import process from "node:process";
import vm from "node:vm";
import { quietly } from "../../shared/libraries.ts";
import { type BytecodeStore, createScript, forgoBytecode } from "./bytecode.ts";

const realRequire = createRequire(import.meta.url);

let observer: ((id: string, exported: object) => void) | undefined;

/** The observer sees each module before the code that asked for it does. */
export function observeNative(next: typeof observer): void {
  observer = next;
  const { getBuiltinModule } = process;
  process.getBuiltinModule = (name: string): any =>
    getBuiltinModule(name) && running.builtIn(name.replace(/^(node:)?/, "node:"));
}

/** For what we cannot evaluate ourselves: it is loaded once, and shared by all files. */
export function nativeRequire(id: string): any {
  if (id.startsWith("node:inspector")) forgoBytecode();
  const exported = realRequire(id);
  observer?.(id, exported);
  return exported;
}

export function nativeImport(url: string): Promise<any> {
  observer?.(url, {});
  return import(url);
}

/** The ways from the runtime back to the loader of the test file that is running. */
export const running = {} as {
  onCompiled?(): void;
  import(specifier: string, from: string): Promise<unknown>;
  builtIn(id: string): unknown;
};

/** Evaluates compiled text. An `import()` that it makes with `eval` comes back to us. */
export function runScript(code: string, filename: string, store?: BytecodeStore): any {
  if (store) running.onCompiled?.();
  // Node asks us only if it was started with --experimental-vm-modules.
  const importModuleDynamically = vm.SyntheticModule
    ? async (specifier: string) => toVmModule(await running.import(specifier, filename))
    : vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  return createScript(
    code,
    { filename, importModuleDynamically },
    store,
  ).runInThisContext();
}

/** Node wants a real module. This one exports `then`, and so gives way to our namespace. */
async function toVmModule(namespace: any): Promise<vm.Module> {
  if (process.versions.bun) return namespace;
  const module = quietly(() => new vm.SyntheticModule(["then"], () => {}));
  await module.link(() => module);
  await module.evaluate();
  module.setExport("then", (resolve: (value: unknown) => void) => resolve(namespace));
  return module;
}
