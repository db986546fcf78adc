const globals = globalThis as Record<string, unknown>;

/** Runs each function as if it were a test file, and tidies the globals after it. */
export async function runAll(...files: (() => unknown)[]): Promise<void> {
  const baseline = new Map(Object.entries(globals));
  for (const file of files) {
    await file();
    for (const key of Object.keys(globals)) {
      if (!baseline.has(key)) delete globals[key];
    }
    for (const [key, value] of baseline) {
      if (globals[key] !== value) globals[key] = value;
    }
  }
}
