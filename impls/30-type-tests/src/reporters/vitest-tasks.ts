import { createHash } from "node:crypto";
import { relativeName, withSlashes } from "../shared/paths.ts";
import type { ErrorInfo, FileResult, TaskResult } from "../shared/results.ts";
import type { TestProject } from "./vitest-object.ts";

// Our results are a flat list of plain data. Vitest's reporters expect a tree of objects.

export type TestState = "pending" | "passed" | "failed" | "skipped";
type Child = TestCase | TestSuite;
export type UserConsoleLog = Record<"content" | "type" | "taskId", string> & {
  time: number;
};
export type TestError = ReturnType<typeof toTestError>;

export function toTestError({ name, message, frames, causes, sides }: ErrorInfo) {
  const places = frames.map(({ file, line, column }) => `${file}:${line}:${column}`);
  const cause: unknown = causes[0] && toTestError(causes[0]);
  const stack = [`${name}: ${message}`, ...places].join("\n    at ");
  const stacks = frames.map(({ name: method, ...place }) => ({ method, ...place }));
  return { name, message, stack, stacks, cause, ...sides };
}

export class TestCollection extends Array<Child> {
  static override get [Symbol.species]() {
    return Array;
  }
  get size(): number {
    return this.length;
  }
  array = (): Child[] => [...this];
  suites = () => this.filter((child) => child.type === "suite").values();
  tests = (state?: TestState) => testsAmong(this, state);
  allSuites = () =>
    everyTask(this)
      .filter((task) => task.type === "suite")
      .values();
  allTests = (state?: TestState) => testsAmong(everyTask(this), state);
}

const everyTask = (tasks: Child[]): Child[] =>
  tasks.flatMap((task) =>
    task.type === "test" ? task : [task, ...everyTask(task.children)],
  );

function testsAmong(tasks: Child[], state?: TestState): IterableIterator<TestCase> {
  const tests = tasks.filter((task) => task.type === "test");
  return tests.filter((test) => !state || test.state() === state).values();
}

const isSkipped = (task: Child): boolean => task.state() === "skipped";

abstract class ReportedTask {
  /** Our own result. A module has none, nor has a suite whose worker crashed. */
  outcome: TaskResult | undefined;
  readonly printed: UserConsoleLog[] = [];
  readonly location: { line: number; column: number } | undefined;

  abstract state(): TestState | "queued";
  ok = (): boolean => this.state() !== "failed";
  meta = (): Record<string, any> => this.outcome?.meta ?? {};
  logs = (): UserConsoleLog[] => [...this.printed];
}

abstract class NamedTask extends ReportedTask {
  readonly name: string;
  readonly fullName: string;
  readonly id: string;
  readonly parent: TestSuite | TestModule;
  readonly module: TestModule;
  readonly project: TestProject;

  constructor(name: string, parent: TestSuite | TestModule) {
    super();
    this.name = name;
    this.fullName = parent.type === "suite" ? `${parent.fullName} > ${name}` : name;
    this.id = `${parent.id}_${parent.children.size}`;
    this.parent = parent;
    this.module = parent.type === "suite" ? parent.module : parent;
    this.project = parent.project;
    parent.children.push(this as NamedTask as Child);
  }

  /** Whether it was meant to run, but a hook around it failed first. */
  get isBlocked(): boolean {
    if (this.outcome?.status !== "skipped") return false;
    for (let around = this.parent; ; around = around.parent) {
      if (around.errors().length > 0) return around.children.every(isSkipped);
      if (around.type === "module") return false;
    }
  }

  get options(): { mode: "run" | "skip" | "todo" } {
    const status = this.outcome?.status;
    if (status === "todo") return { mode: "todo" };
    return { mode: status === "skipped" && !this.isBlocked ? "skip" : "run" };
  }

  errors = (): TestError[] => this.outcome?.errors.map(toTestError) ?? [];
}

export class TestCase extends NamedTask {
  readonly type = "test";
  readonly tags: string[] = [];
  annotations = (): never[] => [];
  artifacts = (): never[] => [];

  state(): TestState {
    const { status } = this.outcome!;
    return status === "todo" ? "skipped" : status;
  }

  result() {
    const state = this.state();
    return state === "failed" ? { state, errors: this.errors() } : { state };
  }

  diagnostic() {
    if (this.state() === "skipped") return undefined;
    const { duration, retries: retryCount = 0 } = this.outcome!;
    const [slow, flaky] = [duration > 300, retryCount > 0 && this.ok()];
    return { duration, startTime: this.module.file.startTime, slow, retryCount, flaky };
  }
}

export class TestSuite extends NamedTask {
  readonly type = "suite";
  readonly children = new TestCollection();
  state = (): TestState => stateOfAll(this);
}

/** To Vitest, what no `try` could catch belongs to the run, and not to a file. */
export const isUnhandled = ({ message }: ErrorInfo): boolean =>
  /^(Uncaught exception|Unhandled rejection): /.test(message);

/** We time a file only as a whole. */
const UNTIMED = {
  environmentSetupDuration: 0,
  prepareDuration: 0,
  collectDuration: 0,
  setupDuration: 0,
};

export class TestModule extends ReportedTask {
  readonly type = "module";
  readonly children = new TestCollection();
  readonly file: FileResult;
  readonly project: TestProject;
  readonly id: string;
  readonly moduleId: string;
  readonly relativeModuleId: string;
  phase: "queued" | "pending" | undefined = "queued";

  constructor(file: FileResult, project: TestProject) {
    super();
    this.file = file;
    this.project = project;
    const hash = createHash("sha1").update(`${project.name}:${file.name}`);
    // A file that is both run and checked is two modules.
    if (file.typecheck) {
      hash.update(":types");
      this.meta = () => ({ typecheck: true });
    }
    this.id = hash.digest("hex").slice(0, 10);
    this.moduleId = withSlashes(file.path);
    this.relativeModuleId = relativeName(project.config.root, file.path);
  }

  state = (): TestState | "queued" => this.phase ?? stateOfAll(this);
  errors = (): TestError[] =>
    this.file.errors.filter((each) => !isUnhandled(each)).map(toTestError);
  diagnostic = () => ({ duration: this.file.duration, ...UNTIMED });

  /** Builds the tree. A suite is listed after its tasks, and so closes them. */
  collect(): Child[] {
    this.phase = this.file.tasks.length > 0 ? "pending" : undefined;
    const open: TestSuite[] = [];
    return this.file.tasks.map((outcome) => {
      const { type, path } = outcome;
      const suiteNames = type === "suite" ? path : path.slice(0, -1);
      for (const [depth, name] of suiteNames.entries()) {
        if (open[depth]?.name === name) continue;
        open.splice(depth, Infinity, new TestSuite(name, open[depth - 1] ?? this));
      }
      open.length = suiteNames.length;
      const task =
        type === "suite" ? open.pop()! : new TestCase(path.at(-1)!, open.at(-1) ?? this);
      return Object.assign(task, { outcome });
    });
  }
}

function stateOfAll(group: TestSuite | TestModule): TestState {
  const states = group.children.map((child) => child.state());
  if (group.errors().length > 0 || states.includes("failed")) return "failed";
  return states.includes("passed") ? "passed" : "skipped";
}
