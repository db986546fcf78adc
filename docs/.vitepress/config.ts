import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type MarkdownRenderer } from "vitepress";
import { chapterPath, listStages, ROOT, type Stage } from "../../tools/course/stages.ts";
import { expandPage } from "../../tools/site/directives.ts";

const stages = listStages();

/** Each part of the course, and the stage that it starts at. */
const PARTS = [
  ["Assertions", "00"],
  ["A runner", "04"],
  ["Test doubles", "09"],
  ["The engine", "15"],
  ["At work", "23"],
] as const;

function chapterLink(stage: Stage): { text: string; link: string } {
  const [, title] = /^# (.*)/m.exec(
    readFileSync(join(ROOT, chapterPath(stage)), "utf8"),
  )!;
  return { text: title!, link: `/stages/${stage.name}` };
}

const chapters = PARTS.map(([text, first], index) => {
  const next = PARTS[index + 1]?.[1] ?? "99";
  const inPart = stages.filter(({ number }) => number >= first && number < next);
  return { text, items: inPart.map(chapterLink) };
});

function directives(md: MarkdownRenderer): void {
  // The search index renders every page a second time.
  const expanded = new Map<string, string>();
  md.core.ruler.before("normalize", "directives", (state) => {
    const { src, env } = state;
    if (state.inlineMode || !/^@\w/m.test(src)) return;
    const stage = stages.find(({ name }) => env.relativePath === `stages/${name}.md`);
    state.src = expanded.get(src) ?? expandPage(src, stage);
    expanded.set(src, state.src);
  });
}

export default defineConfig({
  title: "runlet",
  description: "Build a JavaScript test runner in TypeScript, one idea at a time.",
  lang: "en-GB",
  head: [
    [
      "link",
      {
        rel: "icon",
        href: "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='M2 9l4 4 8-10' fill='none' stroke='%2318794e' stroke-width='2.5'/%3E%3C/svg%3E",
      },
    ],
  ],
  markdown: { config: directives },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: "Getting started", link: "/getting-started" },
      { text: "Stages", link: "/stages/", activeMatch: "^/stages/" },
      { text: "Manual", link: "/manual/install", activeMatch: "^/manual/" },
    ],
    sidebar: [
      {
        text: "The course",
        items: [
          { text: "Getting started", link: "/getting-started" },
          { text: "The stages", link: "/stages/" },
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
          { text: "Projects", link: "/manual/projects" },
          { text: "Shards", link: "/manual/shards" },
          { text: "Benchmarks", link: "/manual/benchmarks" },
          { text: "Watch mode", link: "/manual/watch" },
          { text: "Coverage", link: "/manual/coverage" },
          { text: "Browser mode", link: "/manual/browser" },
          { text: "Limits", link: "/manual/limits" },
          { text: "Differences from Vitest", link: "/manual/differences" },
          { text: "Contributing", link: "/contributing" },
        ],
      },
    ],
    outline: { level: [2, 3] },
    search: { provider: "local" },
  },
});
