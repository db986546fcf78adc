/** What each name held before its first stub. Undefined means that it did not exist. */
const globals = new Map<PropertyKey, PropertyDescriptor | undefined>();
const variables = new Map<string, string | undefined>();

function setVariable(name: string, value: string | undefined): void {
  // Assigning undefined would store the text "undefined".
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

export const stubActions = {
  stubGlobal(name: PropertyKey, value: unknown): void {
    const before = Object.getOwnPropertyDescriptor(globalThis, name);
    const open = { writable: true, configurable: true, enumerable: true };
    Object.defineProperty(globalThis, name, { value, ...open });
    if (!globals.has(name)) globals.set(name, before);
  },

  unstubAllGlobals(): void {
    for (const [name, before] of globals) {
      if (before) Object.defineProperty(globalThis, name, before);
      else Reflect.deleteProperty(globalThis, name);
    }
    globals.clear();
  },

  stubEnv(name: string, value: string | boolean | undefined): void {
    if (!variables.has(name)) variables.set(name, process.env[name]);
    // To Vite these three are booleans, and only an empty string is false.
    const isFlag = ["DEV", "PROD", "SSR"].includes(name);
    if (value === undefined) setVariable(name, undefined);
    else setVariable(name, isFlag ? (value ? "1" : "") : String(value));
  },

  unstubAllEnvs(): void {
    for (const [name, before] of variables) setVariable(name, before);
    variables.clear();
  },
};
