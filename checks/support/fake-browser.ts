import { chmodSync } from "node:fs";
import { join } from "node:path";
import { excerpt, Mismatch } from "./check.ts";
import { createProject, type Project, type RunOptions } from "./command.ts";

// Windows cannot start a script as if it were a program, so it is Playwright that is fake.
const PLAYWRIGHT = {
  "node_modules/playwright-core/package.json": `{ "name": "playwright-core", "main": "index.js" }`,
  "node_modules/playwright-core/index.js": `exports.chromium = {
    async launch(options) {
      require("node:fs").appendFileSync(process.env.RAN_LOG, JSON.stringify(options) + "\\n");
      throw new Error("This browser is a fake");
    },
  };`,
};

/** A project with one test file, and an empty program at each of these paths. */
export function projectWithPrograms(
  programs: string[],
  files: Record<string, string> = {},
): Project {
  const project = createProject({ ...PLAYWRIGHT, "a.test.ts": "", ...files });
  for (const name of programs) {
    project.write(name, "");
    chmodSync(join(project.root, name), 0o755);
  }
  return project;
}

/** What `run --browser` asks the project's Playwright to launch. The path has forward slashes. */
export async function launchOf(
  project: Project,
  args: string[],
  options: RunOptions,
): Promise<{ executablePath?: string; args?: string[] }> {
  const { ran, output } = await project.run(["run", "--browser", ...args], options);
  if (!ran[0])
    throw new Mismatch(
      "The project's playwright-core launches a browser.",
      excerpt(output),
    );
  const launch = JSON.parse(ran[0]);
  return { ...launch, executablePath: launch.executablePath?.replaceAll("\\", "/") };
}
