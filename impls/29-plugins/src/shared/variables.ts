import process from "node:process";

/** Most services set CI. These are the marks of some that may not. */
const CI_MARKS = ["GITHUB_ACTIONS", "JENKINS_URL", "TEAMCITY_VERSION", "TF_BUILD"];

export function isCI(): boolean {
  const { CI } = process.env;
  return CI ? !["0", "false"].includes(CI) : CI_MARKS.some((name) => process.env[name]);
}

/** Code under test looks at these. */
export function setTestVariables(): void {
  process.env.NODE_ENV ??= "test";
  Object.assign(process.env, { TEST: "true", VITEST: "true" });
}

/** The environment as it is now. Bun on Windows has TZ, but does not list it. */
export function copyVariables(): NodeJS.ProcessEnv {
  const { TZ } = process.env;
  return TZ === undefined ? { ...process.env } : { ...process.env, TZ };
}
