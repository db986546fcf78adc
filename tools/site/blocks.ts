import type { FileEdit } from "./edits.ts";

// The Markdown that directives are replaced with.

export function codeBlock(path: string, code: string, title = path): string {
  return titled(title, fence(languageOf(path), code));
}

export function editBlock({ path, kind, text }: FileEdit): string {
  return titled(`${path} (${kind})`, fence(`diff ${languageOf(path)}`, text));
}

export function terminal(title: string, output: string): string {
  return titled(title, fence("ansi", output), "snippet terminal");
}

export function folded(title: string, body: string): string {
  return `::: details ${title}\n${body}\n:::`;
}

function languageOf(path: string): string {
  return /\.(css|json|html|tsx|txt)$/.exec(path)?.[1] ?? "ts";
}

function fence(language: string, text: string): string {
  return `\`\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\``;
}

function titled(title: string, block: string, classes = "snippet"): string {
  return `<div class="${classes}"><div class="snippet-title">${title}</div>\n\n${block}\n\n</div>`;
}
