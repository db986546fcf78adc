import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diffStage } from "../course/diff.ts";
import { findExercise } from "../course/exercises.ts";
import { parseSteps } from "../course/lessons.ts";
import {
  findStage,
  listStages,
  ROOT,
  type Stage,
  stageBefore,
} from "../course/stages.ts";
import type { Tree } from "../course/tree.ts";
import { checkOrder } from "./answers.ts";
import { architecture } from "./architecture.ts";
import { codeBlock, editBlock, folded, terminal } from "./blocks.ts";
import { demosOf, readChapter } from "./chapters.ts";
import { splitPatch } from "./edits.ts";
import { findProgram } from "./machine.ts";
import { findFaults, measure } from "./measure.ts";
import { type Keeping, runDemo } from "./output.ts";
import { partCards, stageTable } from "./overview.ts";
import { takeAnchors } from "./parts.ts";
import { minutesToRead } from "./reading-time.ts";
import { runShowcase } from "./showcase.ts";
import { Snippets } from "./snippets.ts";

// docs/contributing.md describes each directive.

export interface Expansion extends Keeping {
  /** Leaves out what is slow to make and of no use in the search index. */
  isForSearch?: boolean;
  /** Leaves the rules of a chapter unchecked. */
  isDraft?: boolean;
}

interface Page {
  keeping: Keeping;
  stage: Stage;
  demos: Tree;
  snippets: Snippets;
  /** The number of the latest step whose answer has been opened. */
  step: number;
}

/** `text` is the rest of the line as it was written, and `args` are its words. */
type Directive = (page: Page, args: string[], text: string) => string;

const DIRECTIVES: Record<string, Directive> = {
  code,
  diff: ({ snippets }, [path = "", ...names]) =>
    editBlock({ path, kind: "edit", text: snippets.diff(path, names) }),
  run,
  step: ({ snippets }, [path = "", ...names]) =>
    codeBlock(path, snippets.blanks(path, names), `${path} (to write)`),
  answer: (page) => `<Answer :step="${++page.step}">`,
  check({ stage, step }) {
    const command = (name: string): string =>
      `${name}="pnpm course ${name} ${stage.number} --step ${step}"`;
    return `</Answer>\n\n<StepCheck ${command("check")} ${command("solve")} />`;
  },
  supplied({ snippets }, [path = ""], text) {
    const sentence = text.replace(/^\s*\S*/, "").trim();
    if (!sentence) throw new Error(`@supplied ${path} needs a sentence about the file`);
    return folded(
      `\`${path}\` ${sentence} {data-supplied}`,
      editBlock(snippets.supplied(path)),
    );
  },
  solution({ stage }, [number = ""]) {
    const patch = readFileSync(join(ROOT, findExercise(stage, number).solution), "utf8");
    const command = `pnpm course check ${stage.number} --exercise ${number}`;
    return `${foldedPatch("Solution", patch)}\n\nCheck yours with \`${command}\`.`;
  },
  changes({ stage }) {
    const diff = diffStage(stage);
    const count = (pattern: RegExp): number => diff.match(pattern)?.length ?? 0;
    const size = `${count(/^\+(?!\+\+ )/gm)} lines added, ${count(/^-(?!-- )/gm)} removed`;
    const whole = foldedPatch(`The whole diff: ${size}`, diff);
    const link = `[compare this stage with any other](/compare?to=${stage.number})`;
    return stageBefore(stage) ? `${whole}\n\nOr ${link}.` : whole;
  },
  stages: () => stageTable(minutesOf),
  parts: () => partCards(minutesOf),
  architecture,
  showcase: ({ keeping }) => terminal("The finished runner", runShowcase(keeping)),
};

/** A fenced block is taken whole, so a directive that it quotes stays as it is. */
const BLOCK_OR_LINE = /^(`{3,})[^]*?^\1$|^.*$/gm;

/** Replaces each line that starts with `@`, and holds a chapter to its rules. */
export function expandPage(
  markdown: string,
  chapterOf?: Stage,
  { isForSearch, isDraft = isForSearch, ...keeping }: Expansion = {},
): string {
  const stage = chapterOf ?? listStages().at(-1)!;
  const demos = demosOf(stage);
  const steps = parseSteps(stage.number, markdown);
  checkOrder(stage.number, markdown);
  const snippets = Snippets.of(stage, demos, steps);
  const page = { stage, demos, keeping, snippets, step: 0 };
  // The closing diff repeats a chapter's code, and would crowd out better results.
  // A command in the manual stays, since its output is the list of flags.
  const unsearched = chapterOf ? ["run", "changes"] : ["showcase"];

  function expand(line: string): string {
    const [, name, text = ""] = /^@(\w+)(.*)$/.exec(line) ?? [];
    if (!name) return line;
    const directive = DIRECTIVES[name];
    if (!directive) throw new Error(`Unknown directive: ${line}`);
    if (isForSearch && unsearched.includes(name)) return "";
    return `\n${directive(page, wordsOf(text), text)}\n`;
  }

  // Supplied code is what nothing else on the page shows, so it is expanded last.
  const isSupplied = (line: string): boolean => /^@supplied\b/.test(line);
  const expanded = markdown
    .replace(/^### Step 1: /m, "<AnswerSwitch />\n\n$&")
    .match(BLOCK_OR_LINE)!
    .map((line) => (isSupplied(line) ? line : expand(line)))
    .map((line) => (isSupplied(line) ? expand(line) : line))
    .join("\n");
  if (!chapterOf || isDraft) return expanded;

  const faults = steps.length > 0 ? findFaults(measure(expanded)) : [];
  const missing = snippets.unaccounted(markdown);
  if (missing.length > 0) faults.unshift(`does not show: ${missing.join(", ")}`);
  if (faults.length > 0)
    throw new Error(faults.map((fault) => `Chapter ${stage.name} ${fault}`).join("\n"));
  return expanded;
}

function wordsOf(text: string): string[] {
  return text.split(/[ `]/).filter(Boolean);
}

function minutesOf(stage: Stage): number {
  // Output is not counted, so no command need be run.
  return minutesToRead(expandPage(readChapter(stage), stage, { isForSearch: true }));
}

function code({ snippets }: Page, _: string[], text: string): string {
  const { anchors, rest } = takeAnchors(text);
  const [path = "", ...names] = wordsOf(rest);
  if (Object.keys(anchors).length === 0)
    return codeBlock(path, snippets.code(path, names));
  if (names.length !== 1)
    throw new Error(`A part is of exactly one declaration: @code${text}`);
  const title = `${path} (part of ${names[0]!.split(":").at(-1)})`;
  return codeBlock(path, snippets.part(path, names[0]!, anchors), title);
}

function foldedPatch(title: string, patch: string): string {
  return folded(title, splitPatch(patch).map(editBlock).join("\n\n"));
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
