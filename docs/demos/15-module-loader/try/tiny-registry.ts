type Namespace = Record<string, any>;
type Load = (name: string) => Promise<Namespace>;
export type Modules = Record<string, (exports: Namespace, load: Load) => Promise<void>>;

export function createRegistry(modules: Modules): Load {
  const loaded = new Map<string, Namespace>();
  return async function load(name) {
    if (!loaded.has(name)) {
      loaded.set(name, {});
      await modules[name]!(loaded.get(name)!, load);
    }
    return loaded.get(name)!;
  };
}
