import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { adoptGlobals } from "../isolation/objects.ts";
import { requireQuietly } from "../shared/libraries.ts";
import { currentFile } from "../suite/task-details.ts";
import { type EnvironmentOptions, readEnvironment } from "./choose.ts";
import { openHappyDom } from "./happy-dom.ts";
import { openJsdom } from "./jsdom.ts";

const DOMS = new Map([
  ["jsdom", openJsdom],
  ["happy-dom", openHappyDom],
]);

let isOpenForGood = false;

/** Gives a test file the environment that it asks for. Returns the way to close it, if any. */
export function openEnvironment(
  path: string,
  config: EnvironmentOptions & { isolate: boolean },
): (() => unknown) | undefined {
  const { name, options } = readEnvironment(path, config);
  currentFile.environment = name;
  process.env.SSR = name === "node" ? "1" : "";
  if (name === "node" || isOpenForGood) return undefined;
  const open = DOMS.get(name);
  if (!open)
    throw new Error(
      `The environment "${name}" is not supported. Use node, jsdom or happy-dom.`,
    );
  const close = open(loadPeer(name, config.root), options);
  // With no isolation, modules outlive their file, and so must the window that they hold.
  isOpenForGood = !config.isolate;
  return config.isolate ? close : undefined;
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
