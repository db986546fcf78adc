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
export function toNamespace(exported: any, isLive = true): Namespace {
  const namespace = createNamespace();
  addExport(namespace, "default", () => exported);
  if (Object(exported) !== exported) return namespace;
  for (const name of Object.keys(exported)) {
    if (name !== "default") addExport(namespace, name, getterFor(exported, name, isLive));
  }
  return withLateMembers(namespace, exported);
}

/** The values of Node's own modules are copied, as Node does. A getter is left unread. */
function getterFor(exported: any, name: string, isLive: boolean): () => unknown {
  if (isLive || Object.getOwnPropertyDescriptor(exported, name)!.get)
    return () => exported[name];
  const copy = exported[name];
  return () => copy;
}

/** For members that are inherited, or that the module adds later. */
function withLateMembers(namespace: Namespace, exported: any): Namespace {
  // In Vitest, the members of a compiled default count too.
  const read = (name: string | symbol): unknown =>
    name in exported || !exported.__esModule ? exported[name] : exported.default?.[name];
  const rest = new Proxy(
    {},
    { get: (_, name) => (name === "then" ? undefined : read(name)) },
  );
  return Object.setPrototypeOf(namespace, rest);
}

/** Vitest takes a package's .js file for CommonJS, and looks for names in its default too. */
export function withMembersOfDefault(namespace: Namespace): Namespace {
  if (Object(namespace.default) !== namespace.default) return namespace;
  const copy = Object.create(null, Object.getOwnPropertyDescriptors(namespace));
  return withLateMembers(copy, namespace.default);
}

/** A module that was compiled from ES syntax says so, and has a default of its own. */
export function withCompiledDefault(namespace: Namespace): Namespace {
  const exported = namespace.default;
  if (!exported?.__esModule || !("default" in exported)) return namespace;
  const unwrapped = toNamespace(exported);
  addExport(unwrapped, "default", () => exported.default);
  return unwrapped;
}
