import { join } from "node:path";
import { ROOT, type Stage } from "./stages.ts";

export const MY_RUNNER = join(ROOT, "my-runner");

/** How the user started this script, since they may have no other way. */
function packageManager(): "npm" | "pnpm" | "npx pnpm" {
  const { npm_config_user_agent: agent = "", npm_execpath: path = "" } = process.env;
  if (!agent.startsWith("pnpm/")) return "npm";
  return /[\\/]_npx[\\/]/.test(path) ? "npx pnpm" : "pnpm";
}

/** The command that runs a script of the course, for the user to type. */
export function toType(script: string, args = ""): string {
  const manager = packageManager();
  if (manager !== "npm") return `${manager} ${script} ${args}`.trimEnd();
  const start = ["start", "test"].includes(script) ? "npm" : "npm run";
  return args ? `${start} ${script} -- ${args}` : `${start} ${script}`;
}

export function isStartedByNpm(): boolean {
  return process.env.npm_config_user_agent?.startsWith("npm/") ?? false;
}

/** Such as `pnpm course check 03 "../mine" --step 2`. */
export function courseCommand(
  name: string,
  stage: Pick<Stage, "number"> | undefined,
  folder: string,
  flags = "",
): string {
  const words = [name, stage?.number, folder !== MY_RUNNER && `"${folder}"`, flags];
  return toType("course", words.filter(Boolean).join(" "));
}
