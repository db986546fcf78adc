import { existsSync } from "node:fs";
import type { DevEnvironment, ViteDevServer } from "vite";
import type { Config } from "../config/options/index.ts";
import { readSource } from "../loader/compile.ts";
import { OutputMemory, type PluginOutput } from "../shared/plugin-link.ts";
import { pathOf } from "../loader/resolve.ts";
import type { Answer, Question, Side } from "../worker/protocol.ts";
import { announceChanges } from "./changes.ts";
import { toOurId, toViteId } from "./ids.ts";
import { describeError, moduleTypeOf, toOutput } from "./results.ts";
import { isIgnoredStyle } from "./styles.ts";

/** One project's plugins, in the host. Vite starts only if it is needed. */
export class Pipeline {
  readonly #project: Config;
  readonly #outputs = new OutputMemory<Promise<PluginOutput>>();
  #server: Promise<ViteDevServer> | undefined;

  constructor(project: Config) {
    this.#project = project;
  }

  /** Never rejects, since the worker waits for an answer of some kind. */
  async answer(question: Question): Promise<Answer> {
    try {
      if ("id" in question) return { value: await this.load(question.id, question.side) };
      const { specifier, importer, side } = question;
      return { value: await this.resolve(specifier, importer, side) };
    } catch (thrown) {
      return { error: describeError(thrown) };
    }
  }

  /** The id that the plugins give to an import, if any of them knows it. */
  async resolve(
    specifier: string,
    importer: string,
    side: Side,
  ): Promise<string | undefined> {
    const { pluginContainer } = await this.#open(side);
    const found = await pluginContainer.resolveId(specifier, toViteId(importer));
    return found && !found.external ? toOurId(found.id, this.#project.root) : undefined;
  }

  async load(id: string, side: Side): Promise<PluginOutput | undefined> {
    if (isIgnoredStyle(toViteId(id), this.#project)) return undefined;
    return this.#outputs.recall(`${side} ${id}`, pathOf(id), async () => {
      const environment = await this.#open(side);
      // Plugins keep their notes on a module in this entry.
      await environment.moduleGraph.ensureEntryFromUrl(toViteId(id));
      const result = await this.#compile(id, environment);
      const notes = environment.pluginContainer.getModuleInfo(toViteId(id))?.meta;
      return toOutput(id, result, notes?.watchFiles);
    });
  }

  /** Takes one module through the plugins' `load` and `transform` hooks. */
  async #compile(
    id: string,
    { pluginContainer }: DevEnvironment,
  ): Promise<{ code: string; map?: unknown }> {
    const viteId = toViteId(id);
    const loaded: any = (await pluginContainer.load(viteId)) ?? readOwnFile(id);
    const moduleType = loaded.moduleType ?? moduleTypeOf(id);
    const options = { inMap: loaded.map, moduleType };
    return pluginContainer.transform(loaded.code ?? loaded, viteId, options);
  }

  /** Lets Vite start up while a worker does. The first question will meet any failure. */
  startEarly(): void {
    if (this.#project.resolve.hasPlugins) this.#open("ssr").catch(() => {});
  }

  async #open(side: Side): Promise<DevEnvironment> {
    return (await (this.#server ??= this.#project.startVite!())).environments[side];
  }

  /** A plugin may have read any file, so no output outlives a change. */
  async forget(changes: string[]): Promise<void> {
    this.#outputs.clear();
    const server = await this.#server?.catch(() => (this.#server = undefined));
    if (server) await announceChanges(server, changes);
  }

  async close(): Promise<void> {
    await (await this.#server?.catch(() => undefined))?.close();
  }
}

function readOwnFile(id: string): string {
  if (existsSync(pathOf(id))) return readSource(pathOf(id));
  throw new Error(`A plugin resolved ${JSON.stringify(toViteId(id))}, but none loads it`);
}

const pipelines = new Map<number, Pipeline>();

export function pipelineOf(project: Config): Pipeline {
  if (!pipelines.has(project.id)) pipelines.set(project.id, new Pipeline(project));
  return pipelines.get(project.id)!;
}

export async function closePipelines(projects: Config[]): Promise<void> {
  for (const { id } of projects) {
    await pipelines.get(id)?.close();
    pipelines.delete(id);
  }
}

/** The side for a module that is not being loaded by any test file. */
export function usualSideOf({ browser, environment = "node" }: Config): Side {
  return browser || environment !== "node" ? "client" : "ssr";
}
