import { existsSync } from "node:fs";
import { isStyle } from "../loader/assets.ts";
import { readSource } from "../loader/compile.ts";
import { pathOf, type Resolver } from "../loader/resolve.ts";
import { withoutSpies } from "../mock/patch.ts";
import {
  GLOB_CALL,
  OutputMemory,
  type PluginLink,
  type PluginOutput,
} from "../shared/plugin-link.ts";
import { receive, send } from "./channel.ts";
import type { Answer, Question, Side } from "./protocol.ts";

const hasGlob = new Map<string, boolean>();

/** Blocks the worker until the host has answered, since `vi.mock` and others cannot wait. */
function ask(question: Question): any {
  send({ type: "question", question });
  const answer = receive<Answer>();
  if (!answer) throw new Error("The host has gone");
  if ("value" in answer) return answer.value;
  throw Object.assign(new Error(answer.error.message), answer.error);
}

/** The plugins are in the host. Each of its answers serves all the files of one run. */
export function linkToPlugins(resolver: Resolver, side: Side): PluginLink {
  const ids = new Map<string, string | undefined>();
  const outputs = new OutputMemory<PluginOutput | undefined>();
  return {
    resolve(specifier, importer) {
      const key = `${importer}\n${specifier}`;
      // A test may have made or removed the file since we last asked.
      if (!existsSync(pathOf(ids.get(key) ?? "")))
        ids.set(
          key,
          withoutSpies(() => ask({ side, importer, specifier })),
        );
      return ids.get(key);
    },
    load(id) {
      if (!resolver.isForPlugins(id) && !needsVite(id, resolver)) return undefined;
      return withoutSpies(() => outputs.recall(id, pathOf(id), () => ask({ side, id })));
    },
  };
}

/** With no plugins, Vite is started only for a module that uses a feature of Vite's own. */
function needsVite(id: string, resolver: Resolver): boolean {
  const { hasStyles = false, isForBrowser } = resolver.options;
  if (isStyle(id)) return isForBrowser ? !/\.(p|post)?css\b/.test(id) : hasStyles;
  const isOwnCode = !resolver.isExternal(id) && /\.m?[jt]sx?$/.test(id);
  const source = isOwnCode ? readSource(id) : "";
  if (!hasGlob.has(source)) hasGlob.set(source, GLOB_CALL.test(source));
  return hasGlob.get(source)!;
}
