import { ancestorsOf, fullName, type Test } from "./tasks.ts";

/** What Vitest's tasks have and ours do not need, for the tests and plugins that read it. */
export interface TaskDetails {
  id: string;
  fullName: string;
  fullTestName: string;
  mode: "run";
  timeout: number;
  file: { name: string; filepath: string };
  /** Whatever a test puts here is in the JSON report. */
  meta: Record<string, any>;
}

export let currentFile = { name: "", filepath: "" };

export function useFile(next: typeof currentFile): void {
  currentFile = next;
}

export function withDetails(test: Test, defaultTimeout: number): Test & TaskDetails {
  const metas = [...ancestorsOf(test), test].map(({ options }) => options.meta);
  return Object.assign(test, {
    id: `${currentFile.name}_${test.rank}`,
    fullName: fullName({ path: [currentFile.name, ...test.path] }),
    fullTestName: fullName(test),
    mode: "run" as const,
    timeout: test.options.timeout ?? defaultTimeout,
    file: currentFile,
    meta: test.meta ?? Object.assign({}, ...metas),
  });
}
