import { fullName, type Suite, type Task, type TaskOptions } from "./tasks.ts";

type Copied = "each" | "fails" | "concurrent" | "shuffle" | "retry" | "repeats";

/** What Vitest's tasks have and ours do not need, for the tests and plugins that read it. */
export interface TaskDetails extends Pick<TaskOptions, Copied> {
  id: string;
  fullName: string;
  fullTestName: string;
  mode: Task["plan"] | "only";
  timeout: number;
  file: Suite & FileDetails;
  /** Whatever a test puts here is in the JSON report. */
  meta: Record<string, any>;
  annotations: { message: string; type: string }[];
  tags: string[];
}

export interface FileDetails {
  name: string;
  filepath: string;
  projectName?: string;
  environment?: string;
}

export let currentFile: FileDetails = { name: "", filepath: "" };

export function useFile(next: FileDetails): void {
  currentFile = next;
}

/** The root of the tree stands for the file. */
export function asFile(root: Omit<Suite, keyof TaskDetails>): Suite {
  const { name, projectName = "" } = currentFile;
  // Digits, because tests name folders and databases after an id.
  let hash = 0;
  for (const character of name + projectName)
    hash = (hash * 31 + character.codePointAt(0)!) >>> 0;
  const details = { id: String(hash), fullName: name, meta: {}, tags: [], file: root };
  return Object.assign(root as Suite, currentFile, details, { projectName, mode: "run" });
}

export function detailsOf(parent: Suite, path: string[], own: TaskOptions): TaskDetails {
  const { fails, concurrent, shuffle, retry, repeats } = { ...parent.options, ...own };
  const isCount = typeof retry === "object" && !retry.delay && !retry.condition;
  const copied = { each: own.each, fails, concurrent, shuffle, repeats };
  return {
    ...copied,
    retry: isCount ? retry.count : retry,
    id: `${parent.id}_${parent.tasks.length}`,
    fullName: fullName({ path: [parent.file.name, ...path] }),
    fullTestName: fullName({ path }),
    mode: own.only ? "only" : own.skip ? "skip" : own.todo ? "todo" : "run",
    timeout: 0,
    file: parent.file,
    meta: { ...(parent.parent && parent.meta), ...own.meta },
    annotations: [],
    tags: [],
  };
}

/** Fills in what is known only once the tree has been planned. */
export function completeDetails(task: Task, defaultTimeout: number): void {
  task.timeout = task.options.timeout ?? defaultTimeout;
  // A hook may set the mode of a later test, to leave it out.
  const set = (mode: Task["plan"]): void => void (task.plan = mode);
  Object.defineProperty(task, "mode", { get: () => task.plan, set });
  if (task.type === "suite")
    for (const child of task.tasks) completeDetails(child, defaultTimeout);
}
