import { dirname } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL, URL } from "node:url";
import { type ImportKind, pathOf, type Resolver } from "./resolve.ts";

const DEFAULTS = { MODE: "test", BASE_URL: "/", DEV: "1", PROD: "", SSR: "1" };

export function setEnvDefaults(): void {
  for (const [name, value] of Object.entries(DEFAULTS)) process.env[name] ??= value;
}

const isFlag = (name: PropertyKey): boolean => /^(DEV|PROD|SSR)$/.test(String(name));

/** Vite's import.meta.env: the environment, in which three names are booleans. */
const env = new Proxy(process.env, {
  get: (variables, name: string) =>
    isFlag(name) ? Boolean(variables[name]) : variables[name],
  set: (variables, name, value) =>
    Reflect.set(variables, name, isFlag(name) && !value ? "" : String(value)),
});

/** For the host, whose own variables would be inherited by every project's workers. */
function envWith(more: Record<string, unknown>): object {
  const fallbacks: object = { ...DEFAULTS, DEV: true, PROD: false, SSR: true, ...more };
  return new Proxy(env, {
    get: (_, name) => Reflect.get(name in process.env ? env : fallbacks, name),
  });
}

function toUrl(id: string): string {
  return id.startsWith("node:")
    ? id
    : pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);
}

let testFile: { id: string; api: object } | undefined;

/** A module that holds its own tests gets the API only when it is the file being run. */
export function setInSourceApi(id: string, api: object): void {
  testFile = { id, api };
}

export function createMeta(id: string, resolver: Resolver, kind?: ImportKind): object {
  const url = toUrl(id);
  const meta = {
    url,
    filename: pathOf(id),
    dirname: dirname(pathOf(id)),
    main: false,
    // As in Node, what a path or a URL names need not exist.
    resolve: (specifier: string, parent: string | URL = url) =>
      /^(\.{0,2}\/|\.{1,2}$|\w+:)/.test(specifier)
        ? new URL(specifier, parent).href
        : toUrl(resolver.resolve(specifier, fileURLToPath(parent), kind)),
  };
  if (kind === "link") return meta;
  return {
    ...meta,
    env: resolver.options.env ? envWith(resolver.options.env) : env,
    vitest: testFile?.id === id ? testFile.api : undefined,
  };
}
