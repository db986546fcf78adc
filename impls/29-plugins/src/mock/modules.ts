import { misuse } from "../shared/errors.ts";
import type { Mocked } from "./types.ts";

/** A specifier, and the file that wrote it. The rewrite makes these. */
export interface ModuleRef {
  specifier: string;
  importer?: string;
}

export type MockFactory<T = any> = (importOriginal: <M = T>() => Promise<M>) => unknown;
export type MockRecipe<T = any> = MockFactory<T> | { spy?: boolean };

/** What the loader does for us. This folder cannot import it, since it needs Node. */
export interface ModuleMocker {
  mock(ref: ModuleRef, recipe: MockRecipe | undefined): void;
  unmock(ref: ModuleRef): void;
  importActual(ref: ModuleRef): Promise<any>;
  importMock(ref: ModuleRef): Promise<any>;
  resetModules(): void;
  dynamicImportSettled(): Promise<void>;
}

let current: ModuleMocker | undefined;

export function useMocker(next: ModuleMocker): void {
  current = next;
}

function mocker(): ModuleMocker {
  if (!current) throw new Error("Module mocks need a test file that the command runs");
  return current;
}

/** The type allows `import("./x")`, which the rewrite turns into a ref like any other. */
type Path<T = unknown> = string | Promise<T>;

function toRef(path: Path): ModuleRef {
  const ref: Partial<ModuleRef> =
    typeof path === "string" ? { specifier: path } : Object(path);
  if (typeof ref.specifier !== "string")
    misuse("A module mock", "a path", ref.specifier ?? path);
  return ref as ModuleRef;
}

function doMock<T>(path: Path<T>, recipe?: MockRecipe<T>): Disposable {
  mocker().mock(toRef(path), recipe);
  return { [Symbol.dispose]: () => doUnmock(path) };
}

function doUnmock(path: Path): void {
  mocker().unmock(toRef(path));
}

export const moduleQueries = {
  // The only difference is that the rewrite hoists the first two.
  mock: doMock,
  unmock: doUnmock,
  doMock,
  doUnmock,
  hoisted: <T>(make: () => T): T => make(),
  importActual: <T = any>(path: string): Promise<T> => mocker().importActual(toRef(path)),
  importMock: <T = any>(path: string): Promise<Mocked<T>> =>
    mocker().importMock(toRef(path)),
  dynamicImportSettled: (): Promise<void> => mocker().dynamicImportSettled(),
};

export function resetModules(): void {
  mocker().resetModules();
}
