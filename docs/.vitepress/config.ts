import { defineConfig } from "vitepress";
import { listParts, titleOf } from "../../tools/site/chapters.ts";
import { dataFiles } from "./data-files.ts";
import { lazySearch } from "./lazy-search.ts";
import { addDirectives, renderForSearch } from "./markdown.ts";
import { trackProgress } from "./progress.ts";
import { HEAD_SCRIPT } from "./theme/answers-head.ts";
import { workerPackages } from "./worker-packages.ts";

const chapters = listParts().map((part) => ({
  text: part.isOptional ? `${part.title} (optional)` : part.title,
  items: part.stages.map((stage) => ({
    text: titleOf(stage),
    link: `/stages/${stage.name}`,
  })),
}));

const progress = trackProgress();

export default defineConfig({
  title: "runlet",
  description: "Build a JavaScript test runner in TypeScript, one idea at a time.",
  lang: "en-GB",
  // "runlet", "/runlet" and "/runlet/" all mean the same folder.
  base: `/${process.env.SITE_BASE ?? ""}/`.replace(/\/+/g, "/"),
  head: [
    ["script", {}, HEAD_SCRIPT],
    [
      "link",
      {
        rel: "icon",
        href: "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='M2 9l4 4 8-10' fill='none' stroke='%2318794e' stroke-width='2.5'/%3E%3C/svg%3E",
      },
    ],
  ],
  markdown: { config: (md) => addDirectives(md, progress) },
  vite: {
    plugins: [dataFiles(), lazySearch(), progress.plugin],
    // Made while the reader turns to the browser.
    server: { warmup: { clientFiles: [".vitepress/theme/index.ts", "stages/00-*.md"] } },
    build: { chunkSizeWarningLimit: 2000 },
    worker: { format: "es", plugins: () => [workerPackages()] },
    // Left to be found late, the playground's packages would make the dev server reload.
    optimizeDeps: { entries: [".vitepress/{playground,compare}/**/*.ts"] },
  },
  themeConfig: {
    nav: [
      { text: "Getting started", link: "/getting-started" },
      { text: "Stages", link: "/stages/", activeMatch: "^/stages/" },
      { text: "Architecture", link: "/architecture" },
      { text: "Manual", link: "/manual/install", activeMatch: "^/manual/" },
    ],
    sidebar: [
      {
        text: "The course",
        items: [
          { text: "Getting started", link: "/getting-started" },
          { text: "The stages", link: "/stages/" },
          { text: "Architecture", link: "/architecture" },
          { text: "Compare stages", link: "/compare" },
          { text: "Glossary", link: "/glossary" },
        ],
      },
      ...chapters,
      {
        text: "Manual",
        items: [
          { text: "Install", link: "/manual/install" },
          { text: "Moving from Vitest", link: "/manual/from-vitest" },
          { text: "Command line", link: "/manual/command-line" },
          { text: "Config", link: "/manual/config" },
          { text: "API", link: "/manual/api" },
          { text: "Plugins", link: "/manual/plugins" },
          { text: "Type tests", link: "/manual/type-tests" },
          { text: "Debugging", link: "/manual/debugging" },
          { text: "Reporters", link: "/manual/reporters" },
          { text: "Projects", link: "/manual/projects" },
          { text: "Shards", link: "/manual/shards" },
          { text: "Benchmarks", link: "/manual/benchmarks" },
          { text: "Watch mode", link: "/manual/watch" },
          { text: "Coverage", link: "/manual/coverage" },
          { text: "Browser mode", link: "/manual/browser" },
          { text: "Speed", link: "/manual/speed" },
          { text: "Limits", link: "/manual/limits" },
          { text: "Differences from Vitest", link: "/manual/differences" },
          { text: "Contributing", link: "/contributing" },
        ],
      },
    ],
    outline: { level: [2, 3] },
    search: { provider: "local", options: { _render: renderForSearch } },
  },
});
