// @ts-ignore Vite is optional. Without it, this is `any`.
import type * as Vite from "vite";
import type { TestConfig as KnownKeys } from "./config/define.ts";
import type { Reporter } from "./node.ts";

export {
  configDefaults,
  coverageConfigDefaults,
  defaultExclude,
  defaultInclude,
  toAliases,
} from "./config/define.ts";
export type { Alias } from "./loader/resolve.ts";

type Callback = (...args: any[]) => unknown;
type OrElse<Type, Fallback> = [unknown] extends [Type] ? Fallback : Type;

/** The `test` key. Values are checked when they are read, so most have no type here. */
export interface TestConfig extends Partial<Record<keyof Named<KnownKeys>, any>> {
  reporters?: ReporterEntry | readonly ReporterEntry[];
  projects?: readonly TestProjectConfiguration[];
  onConsoleLog?: Callback;
  onStackTrace?: Callback;
  onUnhandledError?: Callback;
  resolveSnapshotPath?: Callback;
  [key: string]: any;
}

/** Without its index signature, which would swallow the names. */
type Named<Type> = { [Key in keyof Type as string extends Key ? never : Key]: unknown };
type ReporterEntry = string | Reporter | object;

declare module "vite" {
  interface UserConfig {
    test?: TestConfig;
  }
}

export type ViteUserConfig = OrElse<Vite.UserConfig, UserConfig>;
export type ConfigEnv = OrElse<Vite.ConfigEnv, { mode: string; command: "serve" }>;
export type Plugin = Vite.Plugin;

/** Vite's keys have Vite's types, if it is installed. */
export interface UserConfig extends OrElse<Vite.UserConfig, object> {
  test?: TestConfig;
  [key: string]: any;
}

export type ViteUserConfigFnObject = (env: ConfigEnv) => UserConfig;
export type ViteUserConfigFnPromise = (env: ConfigEnv) => Promise<UserConfig>;
export type ViteUserConfigFn = (env: ConfigEnv) => UserConfig | Promise<UserConfig>;
export type ViteUserConfigExport = UserConfig | Promise<UserConfig> | ViteUserConfigFn;
export type TestProjectInlineConfiguration = UserConfig & { extends?: string | boolean };
export type TestProjectConfiguration =
  | string
  | TestProjectInlineConfiguration
  | Promise<UserConfig>
  | ViteUserConfigFn;
export type {
  TestConfig as TestUserConfig,
  UserConfig as UserWorkspaceConfig,
  ViteUserConfigExport as UserProjectConfigExport,
  ViteUserConfigFn as UserProjectConfigFn,
};

/** Does nothing, but lets an editor complete the keys. */
export function defineConfig<Result extends UserConfig | Promise<UserConfig>>(
  config: (env: ConfigEnv) => Result,
): [Result] extends [Promise<unknown>]
  ? ViteUserConfigFnPromise
  : [Extract<Result, Promise<unknown>>] extends [never]
    ? ViteUserConfigFnObject
    : ViteUserConfigFn;
export function defineConfig(config: Promise<UserConfig>): Promise<UserConfig>;
export function defineConfig(config: UserConfig): UserConfig;
export function defineConfig(config: ViteUserConfigExport): ViteUserConfigExport;
export const defineProject: typeof defineConfig;

/** One config built on another. Neither argument is changed. */
export function mergeConfig<Base extends object, Overrides extends object>(
  base: Base extends Function ? never : Base,
  overrides: Overrides extends Function ? never : Overrides,
  isRoot?: boolean,
): UserConfig;
