import vm from "node:vm";
import { now } from "../../shared/clock.ts";

/** Where the bytecode of one text is kept. The engine checks neither, so the store must. */
export interface BytecodeStore {
  bytecode?: Buffer;
  keep?(bytecode: Buffer): void;
}

/** The host must hear from us soon. What is not saved in this many milliseconds can wait. */
const SAVING_TIME = 1000;
// Bun gains nothing by it, and Node 20 would lose track of an `import()` in such code.
const IS_OF_USE = !process.versions.bun && parseInt(process.versions.node) >= 22;

let isWanted = IS_OF_USE && !process.env.NODE_V8_COVERAGE;
const savers = new Map<string | undefined, () => void>();

/** Saved bytecode has no counters in it, so whoever may measure coverage must do without. */
export function forgoBytecode(): void {
  isWanted = false;
  savers.clear();
}

export function createScript(
  code: string,
  options: vm.ScriptOptions,
  { bytecode, keep }: BytecodeStore = {},
): vm.Script {
  if (!isWanted || !keep) return new vm.Script(code, options);
  const script = new vm.Script(code, { ...options, cachedData: bytecode });
  if (!bytecode || script.cachedDataRejected)
    savers.set(options.filename, () => keep(script.createCachedData()));
  return script;
}

/** Call this after a test file, since a function is compiled only when it is first called. */
export function saveBytecode(): void {
  const start = now();
  try {
    for (const [filename, save] of savers) {
      if (now() - start > SAVING_TIME) return;
      savers.delete(filename);
      save();
    }
  } catch {
    // The test has broken a built-in. Only the next run's speed depends on this.
  }
}
