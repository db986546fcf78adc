import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diffStage } from "../course/diff.ts";
import { findExercise } from "../course/exercises.ts";
import {
  findStage,
  listStages,
  ROOT,
  type Stage,
  stageBefore,
} from "../course/stages.ts";
import type { Tree } from "../course/tree.ts";
import { architecture } from "./architecture.ts";
import { demosOf } from "./chapters.ts";
import { findProgram } from "./machine.ts";
import { type Keeping, runDemo } from "./output.ts";
import { partCards, stageTable } from "./overview.ts";
import { runShowcase } from "./showcase.ts";
import { Snippets } from "./snippets.ts";

// docs/contributing.md describes each directive.

export interface Expansion extends Keeping {
  /** Leaves out what is slow to make and of no use in the search index. */
  isForSearch?: boolean;
}

interface Page {
  keeping: Keeping;
  stage: Stage;
  demos: Tree;
  snippets: Snippets;
}

const DIRECTIVES: Record<string, (page: Page, args: string[]) => string> = {
  code: ({ snippets }, [path = "", ...names]) =>
    titled(path, fence(languageOf(path), snippets.code(path, names))),
  diff: ({ snippets }, [path = ""]) =>
    titled(`${path} (edit)`, fence("diff", snippets.diff(path))),
  run,
  solution({ stage }, [number = ""]) {
    const patch = readFileSync(join(ROOT, findExercise(stage, number).solution), "utf8");
    const command = `pnpm course check ${stage.number} --exercise ${number}`;
    return `${folded("Solution", fence("diff", patch))}\n\nCheck yours with \`${command}\`.`;
  },
  changes({ stage }) {
    const diff = diffStage(stage);
    const count = (pattern: RegExp): number => diff.match(pattern)?.length ?? 0;
    const size = `${count(/^\+(?!\+\+ )/gm)} lines added, ${count(/^-(?!-- )/gm)} removed`;
    const whole = folded(`The whole diff: ${size}`, fence("diff", diff));
    const link = `[compare this stage with any other](/compare?to=${stage.number})`;
    return stageBefore(stage) ? `${whole}\n\nOr ${link}.` : whole;
  },
  stages: stageTable,
  parts: partCards,
  architecture,
  showcase: ({ keeping }) => terminal("The finished runner", runShowcase(keeping)),
};

/** Replaces each line that starts with `@`. A chapter must also show all that its stage adds. */
export function expandPage(
  markdown: string,
  chapterOf?: Stage,
  { isForSearch, ...keeping }: Expansion = {},
): string {
  const stage = chapterOf ?? listStages().at(-1)!;
  const demos = demosOf(stage);
  const page = { stage, demos, keeping, snippets: Snippets.of(stage, demos) };
  // The closing diff repeats a chapter's code, and would crowd out better results.
  // A command in the manual stays, since its output is the list of flags.
  const unsearched = chapterOf ? ["run", "changes"] : ["showcase"];

  const expanded = markdown.replace(
    /^@(\w+)(.*)$/gm,
    (line, name: string, rest: string) => {
      const directive = DIRECTIVES[name];
      if (!directive) throw new Error(`Unknown directive: ${line}`);
      if (isForSearch && unsearched.includes(name)) return "";
      return `\n${directive(page, rest.split(/[ `]/).filter(Boolean))}\n`;
    },
  );
  const missing = chapterOf && !isForSearch ? page.snippets.unaccounted(markdown) : [];
  if (missing.length > 0)
    throw new Error(`Chapter ${stage.name} does not show: ${missing.join(", ")}`);
  return expanded;
}

function run(page: Page, words: string[]): string {
  const at = words.indexOf("bun");
  if (at < 0) throw new Error(`@run needs a bun command: ${words.join(" ")}`);
  const {
    on,
    exit = "0",
    unpack,
    tail,
    needs,
    ...unknown
  } = Object.fromEntries(words.slice(0, at).map((word) => word.split("=")));
  if (Object.keys(unknown).length > 0)
    throw new Error(`@run has no option ${Object.keys(unknown)}`);

  const program = needs && findProgram(needs);
  if (needs && !program)
    return `::: info\nThis command needs ${needs}, which was not there when the site was built: \`${words.slice(at).join(" ")}\`\n:::`;

  const stage =
    on === "previous" ? stageBefore(page.stage)! : on ? findStage(on) : page.stage;
  const args = words.slice(at + 1);
  const output = runDemo(
    {
      stage,
      extra: page.demos,
      args,
      exitCode: Number(exit),
      unpack,
      programs: program ? [program] : [],
    },
    page.keeping,
  );
  const lines = output.split("\n");
  const shown = tail ? ["⋮", ...lines.slice(-Number(tail))] : lines;
  const text = [`\x1b[2m$ bun ${args.join(" ")}\x1b[0m`, ...shown].join("\n");
  return terminal(`Terminal, stage ${stage.number}`, text);
}

function languageOf(path: string): string {
  return /\.(css|json|html|tsx|txt)$/.exec(path)?.[1] ?? "ts";
}

function fence(language: string, text: string): string {
  return `\`\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\``;
}

function terminal(title: string, output: string): string {
  return titled(title, fence("ansi", output), "snippet terminal");
}

function titled(title: string, block: string, classes = "snippet"): string {
  return `<div class="${classes}"><div class="snippet-title">${title}</div>\n\n${block}\n\n</div>`;
}

function folded(title: string, body: string): string {
  return `::: details ${title}\n${body}\n:::`;
}
