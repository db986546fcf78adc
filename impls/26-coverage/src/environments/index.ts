import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { adoptGlobals } from "../isolation/objects.ts";
import { requireQuietly } from "../shared/libraries.ts";
import { openHappyDom } from "./happy-dom.ts";
import { openJsdom } from "./jsdom.ts";

export interface EnvironmentOptions {
  environment?: string;
  environmentOptions?: Record<string, any>;
  root: string;
}

/** Each by the name of its package, with its key in environmentOptions. */
const DOMS = new Map([
  ["jsdom", { open: openJsdom, key: "jsdom" }],
  ["happy-dom", { open: openHappyDom, key: "happyDOM" }],
]);

/** Gives a test file the environment that it asks for. Returns the way to close it. */
export function openEnvironment(
  path: string,
  options: EnvironmentOptions,
): () => unknown {
  const source = readFileSync(path, "utf8");
  const name =
    /@(?:vitest|jest|runlet)-environment\s+([\w-]+)/.exec(source)?.[1] ??
    options.environment ??
    "node";
  process.env.SSR = name === "node" ? "1" : "";
  if (name === "node") return () => {};
  const dom = DOMS.get(name);
  if (!dom)
    throw new Error(
      `The environment "${name}" is not supported. Use node, jsdom or happy-dom.`,
    );

  const [, json] =
    /@(?:vitest|jest|runlet)-environment-options\s+(\{.*\})/.exec(source) ?? [];
  const given = json ? JSON.parse(json) : options.environmentOptions?.[dom.key];
  return dom.open(loadPeer(name, options.root), given ?? {});
}

/** By the runtime's own require, so that it is loaded once for the whole worker. */
export function loadPeer(name: string, root: string): unknown {
  for (const from of [join(root, "config"), import.meta.url]) {
    try {
      createRequire(from).resolve(name);
    } catch {
      continue;
    }
    return adoptGlobals(() => requireQuietly(from, name));
  }
  throw new Error(`The package ${name} is needed. Run: npm install -D ${name}`);
}
