import { tsPlugin } from "@sveltejs/acorn-typescript";
import { Parser } from "acorn";
import { blanksIn, fillIn, locate, textOf } from "../../../tools/course/blanks.ts";
import type { Parse } from "../../../tools/course/functions.ts";
import type { Step } from "../../../tools/course/lessons.ts";
import type { LessonSource } from "./data.ts";
import { HOME, type Position } from "./runtime/protocol.ts";
import type { Workspace } from "./workspace.ts";

const TypeScriptParser = Parser.extend(tsPlugin());

const parse: Parse = (path, text) => {
  try {
    return TypeScriptParser.parse(text, {
      ecmaVersion: "latest",
      sourceType: "module",
      locations: true,
      preserveParens: true,
    });
  } catch (error) {
    const { message, loc: { line = 1, column = 0 } = {} } = Object(error);
    const position: Position = { file: `${HOME}/${path}`, line, column: column + 1 };
    const reason = message.replace(/ \(\d+:\d+\)$/, "");
    throw Object.assign(new SyntaxError(`${reason}, at ${path}:${line}.`), { position });
  }
};

/** One step of a lesson, in the reader's files. A syntax error is thrown with its position. */
export class StepInHand {
  readonly step: Step;
  readonly #workspace: Workspace<LessonSource>;
  readonly #steps: Step[];
  readonly #answers: Map<string, string>;

  constructor(workspace: Workspace<LessonSource>, number: number) {
    const { steps, answers } = workspace.version.source;
    // An earlier source may have had fewer steps.
    this.step = steps[number - 1] ?? steps.at(-1)!;
    this.#workspace = workspace;
    this.#steps = steps;
    this.#answers = new Map(Object.entries(answers));
  }

  /** Where one of the step's functions starts, or the top of its file if that is unknown. */
  positionOf(index: number): Position {
    const declaration = this.step.declarations[index]!;
    const file = declaration.path;
    try {
      const { start } = locate(this.#tree(), declaration, parse)!;
      const lines = this.#workspace.read(file)!.slice(0, start).split("\n");
      return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
    } catch {
      return { file, line: 1, column: 1 };
    }
  }

  /** The files to run: the reader's, with the course's answers in the later steps' blanks. */
  toDisk(): Map<string, string> {
    const tree = this.#tree();
    const blanks = blanksIn(tree, this.#steps.slice(this.step.number), parse);
    const disk = this.#workspace.toDisk();
    for (const [path, text] of fillIn(tree, blanks, this.#answers, parse))
      disk.set(`${HOME}/${path}`, text);
    return disk;
  }

  /** The first step, up to this one, in which a function is still blank. */
  firstBlank(): Step | undefined {
    const tree = this.#tree();
    return this.#steps
      .slice(0, this.step.number)
      .find((step) => blanksIn(tree, [step], parse).length > 0);
  }

  /** Writes the course's answer. Returns the file that keeps the reader's, if there was one. */
  solve(): string | undefined {
    const { declarations } = this.step;
    const tree = this.#tree();
    const solved = fillIn(tree, declarations, this.#answers, parse);
    // A blank in which the reader has only made notes is theirs too.
    const originals = new Map(Object.entries(this.#workspace.version.source.files));
    const own = declarations.flatMap((declaration) => {
      const [text, ...known] = [tree, solved, originals].map((each) =>
        textOf(each, declaration, parse),
      );
      return known.includes(text) ? [] : [`// ${declaration.path}\n${text}\n`];
    });
    const backup = own.length > 0 ? this.#freeBackupPath() : undefined;
    if (backup) this.#workspace.write(backup, own.join("\n"));
    for (const { path } of declarations) this.#workspace.write(path, solved.get(path)!);
    return backup;
  }

  #freeBackupPath(): string {
    for (let count = 1; ; count++) {
      const path = `backup/step-${this.step.number}-try-${count}.ts`;
      if (this.#workspace.read(path) === undefined) return path;
    }
  }

  /** The files that have steps in them. */
  #tree(): Map<string, string> {
    const paths = [...this.#answers.keys()];
    return new Map(paths.map((path) => [path, this.#workspace.read(path)!]));
  }
}
