import { join } from "node:path";
import type { DefaultTheme, MarkdownEnv, MarkdownRenderer } from "vitepress";
import { listStages, ROOT } from "../../tools/course/stages.ts";
import { expandPage } from "../../tools/site/directives.ts";
import { withEdits } from "../../tools/site/highlight.ts";
import { withPlayground } from "../../tools/site/playground.ts";
import type { Progress } from "./progress.ts";

type Renderer = Parameters<NonNullable<DefaultTheme.LocalSearchOptions["_render"]>>[2];

const OUTPUT_CACHE = join(ROOT, "docs", ".vitepress", "cache", "output");

export function addDirectives(md: MarkdownRenderer, progress: Progress): void {
  const stages = listStages();
  md.set({ highlight: withEdits(md.options.highlight!) });
  md.core.ruler.before("normalize", "directives", (state) => {
    const { src, env, inlineMode } = state;
    const { relativePath: path, isForSearch } = env;
    if (inlineMode || !path) return;
    if (!isForSearch) progress.page(path);
    if (!/^@\w/m.test(src)) return;
    const stage = stages.find(({ name }) => path === `stages/${name}.md`);
    state.src = expandPage(stage ? withPlayground(src, stage) : src, stage, {
      isForSearch,
      cache: OUTPUT_CACHE,
      onRun: (command) => progress.command(path, command),
    });
  });
}

/** The reader who opens the search box waits for this, on every page. */
export function renderForSearch(src: string, env: MarkdownEnv, md: Renderer): string {
  // The index drops all tags, and colouring the code is most of the work.
  const { highlight } = md.options;
  md.set({ highlight: null });
  try {
    return md.render(src, { ...env, isForSearch: true });
  } finally {
    md.set({ highlight });
  }
}
