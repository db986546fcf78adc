import { dirname } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { pathOf, type Resolver } from "./resolve.ts";

const DEFAULTS: Record<string, string> = {
  MODE: "test",
  BASE_URL: "/",
  DEV: "1",
  PROD: "",
  SSR: "1",
};

/** Vite's import.meta.env: the environment, with three booleans and two defaults. */
const env = new Proxy(process.env, {
  get(variables, name: string) {
    const value = variables[name] ?? DEFAULTS[name];
    return /^(DEV|PROD|SSR)$/.test(String(name)) ? Boolean(value) : value;
  },
  set: (variables, name, value) =>
    Reflect.set(variables, name, value === false ? "" : value),
});

function toUrl(id: string): string {
  return id.startsWith("node:")
    ? id
    : pathToFileURL(pathOf(id)).href + id.slice(pathOf(id).length);
}

export function createMeta(id: string, resolver: Resolver): object {
  return {
    url: toUrl(id),
    filename: pathOf(id),
    dirname: dirname(pathOf(id)),
    env,
    resolve: (specifier: string) => toUrl(resolver.resolve(specifier, id)),
  };
}
