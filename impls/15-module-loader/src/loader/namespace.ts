/** The object that holds a module's exports. */
export type Namespace = Record<string, any>;

export function createNamespace(): Namespace {
  return Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });
}

/** A getter keeps the export live. Being configurable lets a test spy on it. */
export function addExport(namespace: Namespace, name: string, get: () => unknown): void {
  Object.defineProperty(namespace, name, { get, enumerable: true, configurable: true });
}

/** `export *`. A module's own exports win, and a default is never passed on. */
export function addAllExports(namespace: Namespace, from: Namespace): void {
  for (const name of Object.keys(from)) {
    if (name !== "default" && !(name in namespace))
      addExport(namespace, name, () => from[name]);
  }
}

/** Presents what `require` gives as the exports of an ES module. */
export function toNamespace(exported: any): Namespace {
  const namespace = createNamespace();
  addExport(namespace, "default", () => exported);
  for (const name of Object(exported) === exported ? Object.keys(exported) : []) {
    if (name !== "default") addExport(namespace, name, () => exported[name]);
  }
  return namespace;
}
