import { check, same, section } from "../support/check.ts";
import { runFiles, succeedsQuietly, uses } from "../support/command.ts";

section("Also in this stage");

check(
  "--mode reaches the config and the tests, and chooses among the files of envDir",
  async () => {
    const run = await runFiles(
      {
        "env/.env.test": "VITE_WHERE=test\nVITE_ONLY=test",
        "env/.env.staging": "VITE_WHERE=staging",
        "vitest.config.js": `export default ({ mode }) => ({ envDir: "env", test: { env: { TOLD: mode } } });`,
        "a.test.ts": `${uses("test")} const { MODE, TOLD, VITE_WHERE, VITE_ONLY } = import.meta.env;
      test("t", () => [MODE, TOLD, VITE_WHERE, VITE_ONLY].forEach((value) => ran(value)));`,
      },
      ["--mode", "staging"],
    );
    succeedsQuietly(run);
    same(run.ran, ["staging", "staging", "staging", "undefined"]);
  },
);
