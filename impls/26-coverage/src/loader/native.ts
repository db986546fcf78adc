import { createRequire } from "node:module";
import process from "node:process";

const realRequire = createRequire(import.meta.url);
export const { extensions } = realRequire;

let observer: ((id: string, exported: object) => void) | undefined;

/** The observer sees each module before the code that asked for it does. */
export function observeNative(next: typeof observer): void {
  observer = next;
  const { getBuiltinModule } = process;
  process.getBuiltinModule = (name: string): any =>
    getBuiltinModule(name) && nativeRequire(name.replace(/^(node:)?/, "node:"));
}

/** For what we cannot evaluate ourselves: it is loaded once, and shared by all files. */
export function nativeRequire(id: string): any {
  const exported = realRequire(id);
  observer?.(id, exported);
  return exported;
}
