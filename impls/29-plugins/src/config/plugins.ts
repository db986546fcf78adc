import { resolve } from "node:path";
import type { ResolvedConfig, ViteDevServer } from "vite";
import { toError, UsageError } from "../shared/errors.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import type { GivenOptions } from "./options/index.ts";
import { toFolder } from "./options/run.ts";
import { listPlugins, standInFor } from "./stand-ins.ts";
import { findVite, toInlineConfig } from "./vite-setup.ts";

export interface WithPlugins {
  /** The config as the plugins would have it. */
  user: UserConfig;
  /** If so, all the project's modules go through Vite. If not, only those that need to. */
  hasPlugins?: boolean;
  startVite(): Promise<ViteDevServer>;
}

export async function applyPlugins(
  { plugins: listed, ...user }: UserConfig,
  flags: GivenOptions,
  base: string,
  unsupported: Set<string>,
): Promise<WithPlugins> {
  const root = toFolder(
    resolve(base, String(flags.root ?? user.test?.root ?? user.root ?? ".")),
  );
  const plugins = await listPlugins(listed);
  const given = withFlags({ ...user, plugins }, flags);
  let resolved: any;

  async function startVite(): Promise<ViteDevServer> {
    const { major, load } = findVite(root);
    const vite = await load();
    // Only Vite 8 takes a resolved config, and only once. Otherwise the hooks run again.
    const ready = major >= 8 && resolved;
    resolved = undefined;
    return vite.createServer(ready || toInlineConfig(vite, given, root, flags.mode));
  }
  const standIn = !usesViteOptions(given) && (await standInFor(plugins));
  if (standIn) return { user: mergeConfig(standIn, user), startVite };
  if (findVite(root).major < 6) {
    for (const { name } of plugins) unsupported.add(`the plugin ${name}, before Vite 6`);
    return { user, startVite };
  }

  const vite = await findVite(root).load();
  const inline = toInlineConfig(vite, given, root, flags.mode);
  resolved = await vite.resolveConfig(inline, "serve").catch((error) => {
    throw new UsageError(`The plugins of ${root} failed: ${toError(error).message}`);
  });
  return { user: fromResolved(resolved), hasPlugins: true, startVite };
}

/** What matters to us in a config that Vite has resolved, as a user would write it. */
function fromResolved(resolved: ResolvedConfig & UserConfig): UserConfig {
  const { root, test, define, envDir, envPrefix, environments } = resolved;
  const { alias } = resolved.resolve;
  const conditions = conditionsForPackages(resolved);
  const inlined = Object.values(environments).flatMap((each) => each.resolve.noExternal);
  const noExternal = inlined.includes(true) || inlined;
  const modules = {
    resolve: { alias, conditions },
    ssr: { noExternal, resolve: { conditions } },
  };
  return { ...modules, define, envDir, envPrefix, test: { ...test, root } };
}

/** Vite resolves the project's imports. Those of a package get Node's conditions, in a DOM too. */
function conditionsForPackages({
  test,
  environments,
}: ResolvedConfig & UserConfig): string[] {
  const { resolve } = environments[Object(test?.browser).enabled ? "client" : "ssr"]!;
  return resolve.conditions.map((name) => name.replace("|production", ""));
}

/** Plugins choose by these what code to make. */
function withFlags(user: UserConfig, flags: GivenOptions): UserConfig {
  const enabled = flags.browser ?? flags["browser.enabled"];
  const browser = enabled === undefined ? undefined : { enabled };
  return mergeConfig(user, { test: { environment: flags.environment, browser } });
}

function usesViteOptions({ test, css, assetsInclude }: UserConfig): boolean {
  return Boolean(assetsInclude || (css && Object(test?.browser).enabled));
}
