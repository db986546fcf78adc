import { ref, shallowRef, watch } from "vue";
import { describeReport, type Report, runChecks, type Selection } from "./check.ts";
import type { PlaygroundData } from "./data.ts";
import type { StepInHand } from "./lesson.ts";
import { notePass } from "./progress.ts";
import { HOME, type Position } from "./runtime/protocol.ts";
import { supervise } from "./supervise.ts";
import { judgeRun, type Verdict } from "./verdict.ts";
import type { Workspace } from "./workspace.ts";

type Exercise = PlaygroundData["exercises"][number];
type Work = (files: Map<string, string>, signal: AbortSignal) => Promise<Verdict>;

const OUT_OF_DATE: Verdict = { tone: "plain", text: "Edited since the last run." };

/** Splits as a shell does, at spaces that are not in quotes. */
export function splitWords(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** Runs and checks the reader's files, one thing at a time, and holds the result. */
export class Session {
  readonly output = ref("");
  readonly verdict = shallowRef<Verdict>({ tone: "plain", text: "Not run yet." });
  readonly syntaxError = shallowRef<Position>();
  readonly isRunning = ref(false);
  readonly #data: PlaygroundData;
  readonly #workspace: Workspace;
  readonly #toDisk: () => Map<string, string>;
  #controller = new AbortController();
  #wasEdited = false;

  constructor(
    data: PlaygroundData,
    workspace: Workspace,
    toDisk = () => workspace.toDisk(),
  ) {
    this.#toDisk = toDisk;
    this.#data = data;
    this.#workspace = workspace;
    // A pass must not stay on the screen beside code that it is not about.
    const onEdit = (): void => {
      this.#wasEdited = true;
      if (this.verdict.value.tone === "pass") this.verdict.value = OUT_OF_DATE;
    };
    watch(workspace.edits, onEdit, { flush: "sync" });
  }

  stop(): void {
    this.#controller.abort();
  }

  run(command: string): Promise<void> {
    return this.#start(async (files, signal) => {
      const { packages } = this.#workspace.version.source;
      const env = { FORCE_COLOR: "1" };
      const job = { args: splitWords(command), cwd: HOME, env, files, packages };
      if (!files.has(`${HOME}/${job.args[0]?.replace(/^\.\//, "")}`))
        return { tone: "fail", text: "The command must start with one of the files." };
      const onOutput = (text: string): void => void (this.output.value = text);
      const outcome = await supervise(job, { signal, onOutput });
      this.syntaxError.value = outcome.syntaxError;
      this.#asNoEdit(() => this.#workspace.keep(outcome.written, files));
      return judgeRun(outcome);
    });
  }

  /** Checks an exercise, if one is given, and then that the stage still works. */
  check(exercise?: Exercise): Promise<void> {
    const { checks, hasAllChecks } = this.#data;
    const stages = hasAllChecks ? "the stages so far" : "the stages' quick checks";
    const steps = [
      ...(exercise
        ? [{ title: `exercise ${exercise.number}`, paths: [exercise.check] }]
        : []),
      { title: stages, paths: checks },
    ];
    return this.#start(async (files, signal) => {
      for (const { title, paths } of steps) {
        const report = await this.#runChecks({ paths }, files, signal);
        this.output.value += describeReport(title, report);
        this.syntaxError.value = report.outcome.syntaxError;
        if (report.failures.length === 0) continue;
        if (signal.aborted) return judgeRun(report.outcome);
        if (paths !== checks)
          return { tone: "fail", text: `Not yet: a check of ${title} failed.` };
        return this.#blame(report, signal);
      }
      const text = exercise
        ? `Exercise ${exercise.number} is solved.`
        : "The stage works.";
      return { tone: "pass", text };
    });
  }

  checkStep(inHand: StepInHand): Promise<void> {
    const { step } = inHand;
    const title = `step ${step.number}`;
    return this.#start(async (files, signal) => {
      const paths = this.#data.lesson!.checks[step.heading] ?? [];
      if (paths.length === 0)
        return {
          tone: "fail",
          text: `Today's chapter has no checks for "${step.heading}".`,
        };
      const blank = inHand.firstBlank();
      const report = await this.#runChecks(
        { paths, section: `^Step ${step.number}: ` },
        files,
        signal,
      );
      this.output.value = describeReport(title, report);
      this.syntaxError.value = report.outcome.syntaxError;
      if (signal.aborted) return judgeRun(report.outcome);
      const hasPassed = report.failures.length === 0;
      if (!this.#wasEdited)
        this.#asNoEdit(() => notePass(this.#workspace, step, hasPassed));
      if (hasPassed) return { tone: "pass", text: `Step ${step.number} passes.` };
      const reason = blank
        ? `step ${blank.number} still has a blank`
        : `a check of ${title} failed`;
      return { tone: "fail", text: `Not yet: ${reason}.` };
    });
  }

  solveStep(inHand: StepInHand): Promise<void> {
    return this.#start(async () => {
      const backup = inHand.solve();
      const kept = backup ? ` What you wrote is kept in ${backup}.` : "";
      return { tone: "plain", text: `The course's answer is in place.${kept}` };
    });
  }

  /** What a run or a check writes is no edit of the reader's. */
  #asNoEdit(write: () => void): void {
    const wasEdited = this.#wasEdited;
    write();
    this.#wasEdited = wasEdited;
  }

  /** An older browser may lack something that a check uses, such as Temporal. */
  async #blame({ failures }: Report, signal: AbortSignal): Promise<Verdict> {
    const { checks, stage, version } = this.#data;
    const files = this.#workspace.toDisk({ withEdits: false });
    const untouched = await this.#runChecks({ paths: checks }, files, signal);
    if (untouched.failures[0]?.name !== failures[0]!.name)
      return {
        tone: "fail",
        text: "Something that the stage did before no longer works.",
      };
    const text =
      this.#workspace.version.id === version
        ? `In this browser, that check fails without your edits too. Use pnpm course check ${stage.slice(0, 2)}.`
        : "That check fails on this earlier source without your edits too. Try today's source.";
    return { tone: "fail", text };
  }

  #runChecks(
    selection: Selection,
    files: Map<string, string>,
    signal: AbortSignal,
  ): Promise<Report> {
    const { packages } = this.#workspace.version.source;
    return runChecks(this.#data, packages, selection, files, signal);
  }

  async #start(work: Work): Promise<void> {
    if (this.isRunning.value) return;
    this.#controller = new AbortController();
    this.#wasEdited = false;
    this.isRunning.value = true;
    this.output.value = "";
    this.syntaxError.value = undefined;
    this.verdict.value = { tone: "plain", text: "Running…" };
    let verdict: Verdict;
    try {
      verdict = await work(this.#toDisk(), this.#controller.signal);
    } catch (error) {
      this.syntaxError.value = Object(error).position;
      verdict = { tone: "fail", text: `It could not be done. ${error}` };
    }
    this.verdict.value =
      this.#wasEdited && verdict.tone === "pass" ? OUT_OF_DATE : verdict;
    this.isRunning.value = false;
  }
}
