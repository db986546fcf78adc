import { readFileSync } from "node:fs";

export interface Plugin {
  resolveId?(specifier: string): any;
  load?(id: string): any;
  transform?(code: string, id: string): any;
}

/** The answer of the first plugin that has one. */
function first(plugins: Plugin[], hook: "resolveId" | "load", text: string) {
  for (const plugin of plugins) {
    const answer = plugin[hook]?.(text);
    if (answer != null) return answer;
  }
}

export function compile(plugins: Plugin[], specifier: string): string {
  const id = first(plugins, "resolveId", specifier) ?? specifier;
  let code = first(plugins, "load", id) ?? readFileSync(id, "utf8");
  for (const plugin of plugins) code = plugin.transform?.(code, id) ?? code;
  return code;
}
