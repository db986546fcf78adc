type Load = (name: string) => any;

const modules: Record<string, (load: Load) => object> = {
  database() {
    throw new Error("Cannot connect to the database");
  },
  greet(load) {
    const database = load("database");
    return { greet: (id: number) => `Hello, ${database.findName(id)}` };
  },
};

const mocks = new Map<string, () => object>();
const loaded = new Map<string, object>();

export const mock = (name: string, factory: () => object) => mocks.set(name, factory);

export const load: Load = (name) => {
  const make = mocks.get(name) ?? modules[name]!;
  if (!loaded.has(name)) loaded.set(name, make(load));
  return loaded.get(name);
};
