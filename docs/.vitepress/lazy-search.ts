import type { Plugin } from "vitepress";

const INDEX = "/@localSearchIndex";

/**
 * VitePress indexes every page before its dev server listens. This puts that off until the
 * reader opens the search box, which is when the page asks for the index.
 */
export function lazySearch(): Plugin {
  let buildIndex: (() => unknown) | undefined;
  let indexing: unknown;
  return {
    name: "runlet-lazy-search",
    apply: "serve",
    enforce: "pre",
    configResolved({ plugins }) {
      const search = plugins.find(({ name }) => name === "vitepress:local-search");
      const start = search?.configureServer;
      if (typeof start !== "function") return;
      search!.configureServer = (server) => {
        buildIndex = () => start(server);
      };
    },
    async load(id) {
      if (id.startsWith(INDEX)) await (indexing ??= buildIndex?.());
    },
  };
}
