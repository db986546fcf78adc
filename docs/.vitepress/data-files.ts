import type { Plugin } from "vitepress";
import { sourceOf } from "../../tools/course/diff.ts";
import { listStages } from "../../tools/course/stages.ts";
import { titleOf } from "../../tools/site/chapters.ts";
import { readFirstRelease } from "../../tools/site/first-release.ts";
import { hasPlayground, playgroundData } from "../../tools/site/playground.ts";

/** What a page fetches only when it needs it, and how to make each. */
function listFiles(): Map<string, () => unknown> {
  const stages = listStages();
  const files = new Map<string, () => unknown>();
  files.set("data/stages.json", () =>
    stages.map((stage) => ({ number: stage.number, title: titleOf(stage) })),
  );
  for (const stage of stages) {
    files.set(`data/source/${stage.number}.json`, () =>
      Object.fromEntries(sourceOf(stage)),
    );
    if (hasPlayground(stage))
      files.set(`data/playground/${stage.number}.json`, () => playgroundData(stage));
  }
  for (const [name, source] of readFirstRelease())
    files.set(`data/first-release/${name}.json`, () => source);
  return files;
}

/** Writes those files into the built site, and serves them in development. */
export function dataFiles(): Plugin {
  return {
    name: "runlet-data-files",
    apply: (_, { isSsrBuild }) => !isSsrBuild,
    generateBundle() {
      for (const [fileName, make] of listFiles())
        this.emitFile({ type: "asset", fileName, source: JSON.stringify(make()) });
    },
    configureServer({ middlewares, config }) {
      const files = listFiles();
      middlewares.use(({ url = "" }, response, next) => {
        const make = files.get(url.slice(config.base.length));
        if (!make) return next();
        response.setHeader("Content-Type", "application/json");
        response.end(JSON.stringify(make()));
      });
    },
  };
}
