import { UsageError } from "../shared/errors.ts";
import type { Config } from "./options/index.ts";

/** Each instance is a project of its own. */
export function toBrowserInstances(
  project: Config,
  root: Config,
  unsupported: Set<string>,
): Config[] {
  if (!project.browser) return [project];
  const { instances, ...shared } = project.browser;
  return instances.flatMap(
    ({ browser, name, include, exclude, viewport, headless, ...rest }) => {
      for (const key of Object.keys(rest))
        unsupported.add(`${key} of a browser instance`);
      const own = {
        viewport: viewport ?? shared.viewport,
        headless: headless ?? shared.headless,
      };
      const origin = { name: browser, parent: project.name, workspaceRoot: root.root };
      return {
        ...project,
        name: name ?? (project.name ? `${project.name} (${browser})` : browser),
        include: include ?? project.include,
        exclude: exclude ?? project.exclude,
        browser: { ...shared, ...own, ...origin, instances: [] },
      };
    },
  );
}

/** Only for the projects that are going to run. */
export function checkBrowserProject({ browser }: Config, root: Config): void {
  if (browser && browser.name !== "chromium")
    throw new UsageError(
      `Only chromium is supported, not "${browser.name}". Choose it with --browser=chromium.`,
    );
  if (browser && root.coverage)
    throw new UsageError(
      "Coverage is not supported in browser mode. Choose the other projects with --project.",
    );
}
