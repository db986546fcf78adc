import { mergeConfig, type UserConfig } from "./define.ts";

const REACT = /^vite:react(:.*|-babel|-refresh(-fbm)?|-virtual-preamble)$/;
const PATHS = "vite-tsconfig-paths";

/** A config's plugins may be nested lists, promises, or false for one that is off. */
export async function listPlugins(given: unknown): Promise<any[]> {
  const value: any = await given;
  if (Array.isArray(value)) return (await Promise.all(value.map(listPlugins))).flat();
  return value && value.apply !== "build" ? [value] : [];
}

/** The options that do the work of all these plugins. Undefined if only Vite can. */
export async function standInFor(plugins: any[]): Promise<UserConfig | undefined> {
  if (!plugins.every(({ name }) => name === PATHS || REACT.test(name))) return undefined;
  const paths = plugins.some(({ name }) => name === PATHS);
  const options = paths ? { resolve: { tsconfigPaths: true } } : {};
  const react = plugins.find(({ name }) => name === "vite:react-babel");
  if (!react) return options;
  try {
    const { oxc, esbuild } = await react.config({}, { command: "serve", mode: "test" });
    if (react.transform && usesBabel(react)) return undefined;
    const { refresh: _, ...jsx } = oxc?.jsx ?? {};
    const older = { jsx: esbuild?.jsx, jsxImportSource: esbuild?.jsxImportSource };
    return mergeConfig(options, { oxc: { jsx }, esbuild: older });
  } catch {
    return undefined;
  }
}

/** Before version 6, React's plugin drops its own hook on finding nothing for Babel to do. */
function usesBabel(react: any): boolean {
  react.configResolved({ plugins: [], server: { hmr: false }, experimental: {} });
  return Boolean(react.transform);
}
