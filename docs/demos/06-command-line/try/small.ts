import { glob } from "tinyglobby";
import { runTests } from "../src/index.ts";
import { clearTests } from "../src/suite/collect.ts";

const paths = await glob("**/*.test.ts", { cwd: process.argv[2], absolute: true });
let hasFailed = false;

for (const path of paths.sort()) {
  clearTests();
  try {
    await import(path);
    const { failed } = await runTests();
    if (failed > 0) hasFailed = true;
  } catch (error) {
    console.log(`Cannot load a file: ${error}`);
    hasFailed = true;
  }
}

console.log(hasFailed ? "The run failed" : "The run passed");
process.exit(hasFailed ? 1 : 0);
