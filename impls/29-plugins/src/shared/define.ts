/** The start of a name in `define` that stands for an environment variable. */
export const VARIABLE = /^(process|import\.meta)\.env\./;
/** A bundle for the browser needs stand-ins for these. In Node they would break the real ones. */
const NODE_HAS =
  "global" in globalThis ? ["process", "process.env", "global", "globalThis"] : [];

export function setVariable(name: string, value: unknown): void {
  const isFlag = /^(DEV|PROD|SSR)$/.test(name) && typeof value === "boolean";
  if (value !== undefined)
    process.env[name] = isFlag ? (value ? "1" : "") : String(value);
}

export function define(name: string, given: unknown): void {
  if (NODE_HAS.includes(name)) return;
  const value = typeof given === "string" ? evaluate(name, given) : given;
  if (VARIABLE.test(name)) return setVariable(name.replace(VARIABLE, ""), value);
  if (name === "process.env") return void Object.assign(process.env, value);
  if (name.startsWith("import.meta.")) return;
  const keys = name.split(".");
  const last = keys.pop()!;
  Reflect.set(
    keys.reduce((owner: any, key) => (owner[key] ??= {}), globalThis),
    last,
    value,
  );
}

function evaluate(name: string, code: string): unknown {
  try {
    return new Function(`return (${code})`)();
  } catch (error) {
    throw new Error(
      `Cannot define ${name} as ${code}: ${(error as Error).message}. Text in define is code, so pass a string through JSON.stringify.`,
    );
  }
}
