import { check, same, section } from "../support/check.ts";
import { runFiles, succeedsQuietly, uses } from "../support/command.ts";

section("Also in this stage");

check("server.deps.external keeps mocks from a file of the project", async () => {
  const run = await runFiles({
    "vitest.config.js":
      "export default { test: { server: { deps: { external: [/built/] } } } };",
    "real.mjs": `export default "real";`,
    "built.mjs": `export { default } from "./real.mjs";`,
    "a.test.ts": `${uses("test, vi")} import seen from "./built.mjs";
    vi.mock("./real.mjs", () => ({ default: "mock" }));
    test("t", () => ran(seen));`,
  });
  succeedsQuietly(run);
  same(run.ran, ["real"]);
});
