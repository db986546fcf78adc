import { format } from "node:util";
import { runlet } from "./runner.ts";

export interface ScriptRun {
  summary: any;
  output: string;
  /** The status of each result, in order. */
  statuses: string[];
}

/** Starts from an empty list, lets `declare` add tests, and calls runTests(). */
export async function runScript(declare: () => unknown): Promise<ScriptRun> {
  runlet.clearTests();
  await declare();
  return runAgain();
}

export async function runAgain(...options: unknown[]): Promise<ScriptRun> {
  const [log, write] = [console.log, process.stdout.write];
  let output = "";
  console.log = (...args) => (output += `${format(...args)}\n`);
  process.stdout.write = (text) => Boolean((output += text));
  try {
    const summary = await runlet.runTests(...options);
    return {
      summary,
      output,
      statuses: summary?.results?.map(({ status }: any) => status),
    };
  } finally {
    [console.log, process.stdout.write] = [log, write];
  }
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
