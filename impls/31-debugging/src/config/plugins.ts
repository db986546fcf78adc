import { resolve } from "node:path";
import type { ResolvedConfig, ViteDevServer } from "vite";
import { toError, UsageError } from "../shared/errors.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import type { GivenOptions } from "./options/index.ts";
import { toFolder } from "./options/run.ts";
import { listPlugins, standInFor } from "./stand-ins.ts";
import { importVite, toInlineConfig } from "./vite-setup.ts";

export interface PluginConfig {
  /** If so, all the project's modules go through Vite. If not, only those that need to. */
  hasPlugins: boolean;
  startVite(): Promise<ViteDevServer>;
}

/** Gives the config as the plugins would have it, and the way to start them. */
export async function applyPlugins(
  user: UserConfig,
  flags: GivenOptions,
  base: string,
): Promise<[UserConfig, PluginConfig]> {
  const written = flags.root ?? user.test?.root ?? user.root ?? ".";
  const root = toFolder(resolve(base, String(written)));
  const plugins = await listPlugins(user.plugins);
  const given = withFlags({ ...user, plugins }, flags);
  const standIn = usesViteOptions(given) ? undefined : await standInFor(plugins);
  let resolved: ResolvedConfig | undefined;

  async function prepare() {
    const vite = await importVite(root);
    return [
      vite,
      toInlineConfig(vite, given, { root, mode: flags.mode ?? "test" }),
    ] as const;
  }
  async function startVite(): Promise<ViteDevServer> {
    const [vite, inline] = await prepare();
    // An older Vite cannot take a resolved config, and runs the config hooks again.
    return vite.createServer((parseInt(vite.version) >= 8 && resolved) || inline);
  }
  const { plugins: _, ...rest } = user;
  if (standIn) return [mergeConfig(standIn, rest), { hasPlugins: false, startVite }];

  const [vite, inline] = await prepare();
  resolved = await vite.resolveConfig(inline, "serve").catch((error) => {
    throw new UsageError(`The plugins of ${root} failed: ${toError(error).message}`);
  });
  return [fromResolved(resolved), { hasPlugins: true, startVite }];
}

/** What matters to us in a config that Vite has resolved, as a user would write it. */
function fromResolved(resolved: ResolvedConfig): UserConfig {
  const { root, define, envDir, envPrefix, environments } = resolved;
  const test = { ...Reflect.get(resolved, "test"), root };
  // Vite itself resolves the project's imports. These are for the imports of packages.
  const conditions = conditionsOf(
    environments[test.browser?.enabled ? "client" : "ssr"]!,
  );
  const all = Object.values(environments).map((each) => each.resolve);
  const ssr = {
    noExternal: joinPackages(all.map(({ noExternal }) => noExternal)),
    resolve: { conditions },
  };
  const alias = resolved.resolve.alias;
  return { test, define, envDir, envPrefix, ssr, resolve: { alias, conditions } };
}

function conditionsOf({ resolve }: ResolvedConfig["environments"][string]): string[] {
  return resolve.conditions.map((name) => name.replace("|production", ""));
}

/** Each is a name, a pattern, a list of those, or true for every package. */
function joinPackages(lists: unknown[]): unknown {
  return lists.flat().includes(true) || lists.flat();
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
