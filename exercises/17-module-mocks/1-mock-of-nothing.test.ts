import { check, contains, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check(
  "a relative path that does not resolve cannot be mocked, and a bare name can",
  async () => {
    const file = (path) =>
      `${uses("test, vi")} vi.mock("${path}", () => ({})); test("t", () => ran("${path}"));`;
    const run = await runFiles({
      "a.test.ts": file("./moved.ts"),
      "b.test.ts": file("virtual"),
    });
    same(run.ran, ["virtual"]);
    contains(run.output, "moved.ts");
  },
);
