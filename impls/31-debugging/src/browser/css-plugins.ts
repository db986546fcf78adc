import type { Plugin, Root } from "postcss";
import { library } from "../shared/libraries.ts";

const MARK_WITH_BRACKETS = /(:global|:local)\(((?:\\.|[^()\\]|\([^()]*\))*)\)/g;
const BARE_GLOBAL = /:global(?![\w(-])/;

/** Parses a CSS module, and lets each of PostCSS's plugins change the tree in turn. */
export function runPlugins(path: string, css: string, plugins: Plugin[]): Root {
  const postcss = library("postcss");
  try {
    const sheet = postcss.parse(css, { from: path, map: false });
    refuseImports(sheet);
    separateLists(sheet);
    const restoreScopes = disguiseScopes(sheet);
    postcss(plugins).process(sheet, { from: path, map: false }).sync();
    restoreScopes();
    return sheet;
  } catch (error) {
    // The message has a line of the flattened text, which would mislead. The reason has none.
    const { reason, message } = error as Error & { reason?: string };
    throw new Error(`Cannot load ${path}: ${reason ?? message}`);
  }
}

/** Passing over one of these would leave a rule without effect, and a test might pass. */
function refuseImports(sheet: Root): void {
  sheet.walk((node) => {
    if (
      (node.type === "atrule" && node.name === "value") ||
      (node.type === "rule" && /^:import\b/.test(node.selector)) ||
      (node.type === "decl" && node.prop === "composes" && /\sfrom\s/.test(node.value))
    )
      throw new Error(`"${node.toString().split("{")[0]!.trim()}" is not supported`);
  });
}

/** The plugins drop the comma of `:global(.a, .b)`, and refuse `:global .a, .b`. */
function separateLists(sheet: Root): void {
  const { comma } = library("postcss").list;
  sheet.walkRules(/:global|:local/, (rule) => {
    rule.selector = rule.selector.replace(MARK_WITH_BRACKETS, (_, mark, inner) =>
      comma(inner)
        .map((selector) => `${mark}(${selector})`)
        .join(", "),
    );
    if (!BARE_GLOBAL.test(rule.selector) || rule.selectors.length === 1) return;
    rule.replaceWith(rule.selectors.map((selector) => rule.clone({ selector })));
  });
}

/**
 * The plugins cut `@scope (.button) to (.icon)` at each "to", even the one in "button".
 * So they are shown its selectors as an empty rule. Returns the way back.
 */
function disguiseScopes(sheet: Root): () => void {
  const undo: (() => void)[] = [];
  sheet.walkAtRules("scope", (scope) => {
    if (!scope.params) return;
    const selector = scope.params.replace(/(^|\bto\s*)\(/g, "$1:limit(");
    const standIn = library("postcss").rule({ selector });
    scope.assign({ params: "" }).before(standIn);
    undo.push(
      () => (scope.params = standIn.remove().selector.replaceAll(":limit(", "(")),
    );
  });
  return () => undo.forEach((step) => step());
}
