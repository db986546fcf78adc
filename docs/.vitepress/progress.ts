import type { Plugin, SiteConfig } from "vitepress";

export interface Progress {
  plugin: Plugin;
  page(path: string): void;
  command(path: string, command: string): void;
}

/** Says which page a build has reached, and which command the site is waiting for. */
export function trackProgress(): Progress {
  const seen = new Set<string>();
  /** Known only in a build. The dev server makes a page when it is asked for. */
  let total: number | undefined;
  // In a terminal, VitePress has a spinner on the last line.
  const say = (text: string): void =>
    console.log(process.stdout.isTTY ? `\r\x1b[K${text}` : text);

  return {
    plugin: {
      name: "runlet-progress",
      apply: "build",
      configResolved(config) {
        total = (config as unknown as { vitepress: SiteConfig }).vitepress.pages.length;
      },
    },
    page(path) {
      if (total === undefined || seen.has(path)) return;
      seen.add(path);
      say(`[${seen.size}/${total}] ${path}`);
    },
    command: (path, command) =>
      say(total === undefined ? `${path}: running ${command}` : `  running ${command}`),
  };
}
