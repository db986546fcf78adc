import { createNamespace, type Namespace } from "./namespace.ts";

export interface Module {
  id: string;
  namespace: Namespace;
  /** For CommonJS: the exports as the project's own files see them. */
  unwrapped?: Namespace;
  evaluation?: Promise<void>;
  /** The modules whose evaluation this one is waiting for right now. */
  waitingFor: Set<Module>;
}

export function createModule(id: string): Module {
  return { id, namespace: createNamespace(), waitingFor: new Set() };
}

/** Whether `module` cannot finish before `target` has. */
export function isWaitingFor(
  module: Module,
  target: Module,
  seen = new Set<Module>(),
): boolean {
  if (module === target) return true;
  if (seen.has(module)) return false;
  seen.add(module);
  return [...module.waitingFor].some((next) => isWaitingFor(next, target, seen));
}
