import { existsSync, readFileSync } from "node:fs";
import type { ViteDevServer } from "vite";
import { withSlashes } from "../shared/paths.ts";

/** Plugins have caches of their own, and each listens for changes in one of three ways. */
export async function announceChanges(
  server: ViteDevServer,
  paths: string[],
): Promise<void> {
  for (const file of paths.map(withSlashes)) {
    const isKnown = server.moduleGraph.getModulesByFile(file) !== undefined;
    const events = !existsSync(file)
      ? ["unlink"]
      : isKnown
        ? ["change"]
        : ["add", "change"];
    for (const event of events) {
      server.watcher.emit(event, file);
      server.watcher.emit("all", event, file);
    }
    const event = existsSync(file) ? "update" : "delete";
    await server.environments.client.pluginContainer.watchChange(file, { event });

    const read = (): string => readFileSync(file, "utf8");
    const update = { file, timestamp: Date.now(), modules: [], read, server };
    for (const hook of server.config.getSortedPluginHooks("handleHotUpdate")) {
      // A file that is half written makes a hook throw. Compiling it will say why.
      await (async () => Reflect.apply(hook, undefined, [update]))().catch(() => {});
    }
  }
}
