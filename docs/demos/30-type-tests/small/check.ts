import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const TSC = require.resolve("typescript/package.json").replace("package.json", "bin/tsc");

export function checkTypes(path: string, ...others: string[]): void {
  const flags = ["--ignoreConfig", "--noEmit", "--pretty", "false"];
  const tsc = [TSC, ...flags, path, ...others];
  const { stdout } = spawnSync(process.execPath, tsc, { encoding: "utf8" });

  const tests: { name: string; error?: string }[] = [];
  for (const [index, line] of readFileSync(path, "utf8").split("\n").entries()) {
    const name = /^test\("(.*?)"/.exec(line)?.[1];
    if (name) tests.push({ name });
    const place = `${path}(${index + 1},`;
    const error = stdout.split("\n").find((each) => each.startsWith(place));
    if (error) tests.at(-1)!.error = error;
  }
  for (const { name, error } of tests)
    console.log(error ? `✗ ${name}\n  ${error}` : `✓ ${name}`);
}
