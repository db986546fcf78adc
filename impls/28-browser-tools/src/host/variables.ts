/** Configs and tests both look at these. */
export function setTestVariables(): void {
  process.env.NODE_ENV ??= "test";
  Object.assign(process.env, { TEST: "true", VITEST: "true" });
}
