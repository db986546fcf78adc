import { expect, runTests, test } from "../src/index.ts";

function showHelp() {
  process.exit(0);
}

test("shows the help", () => showHelp());
test("adds up", () => expect(2 + 2).toBe(5));

const { failed } = await runTests();
process.exitCode = failed > 0 ? 1 : 0;
