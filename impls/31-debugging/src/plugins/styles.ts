import type { Config } from "../config/options/index.ts";
import { isStyle } from "../loader/assets.ts";

/** Vite's code for a style sheet imports Vite's client, only for these functions. */
const CLIENT_IMPORT = /^import \{ updateStyle as (\w+), removeStyle as \w+ \} from .*/m;
const UPDATE_STYLE = `(id, css) => {
  const all = [...(globalThis.document?.querySelectorAll("style") ?? [])];
  const style = all.find((each) => each.dataset.viteDevId === id) ??
    globalThis.document?.head.appendChild(document.createElement("style"));
  style?.setAttribute("type", "text/css");
  if (style) [style.dataset.viteDevId, style.textContent] = [id, css];
}`;

/** Makes that code stand alone. It will never be told that its file has changed. */
export function withoutClient(code: string): string {
  return code
    .replace(CLIENT_IMPORT, `const $1 = ${UPDATE_STYLE};`)
    .replace(/^import\.meta\.hot\./gm, "import.meta.hot?.");
}

/** Outside a browser, compiling styles is a waste unless `test.css` asks for it. */
export function isIgnoredStyle(id: string, project: Config): boolean {
  if (!isStyle(id) || project.browser) return false;
  if (project.css !== undefined) return !project.css;
  const matches = (patterns: any[] = []): boolean =>
    patterns.some((each) => id.search(each) >= 0);
  return matches(project["css.exclude"]) || !matches(project["css.include"]);
}
