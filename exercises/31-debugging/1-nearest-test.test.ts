import { check, contains, lacks } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("the error names the nearest line that has a test or a suite", async () => {
  const project = createProject({
    "a.test.ts": `${uses("describe, test")}describe("two", () => {\n\n\n\n  test("six", () => {});\n});`,
    "empty.test.ts": "\n\n",
  });
  const outputOf = async (filter) => (await project.run(["run", filter])).output;
  contains(await outputOf("a.test.ts:3"), "at line 3. The nearest is at line 2.");
  contains(await outputOf("a.test.ts:5"), "at line 5. The nearest is at line 6.");
  const empty = await outputOf("empty.test.ts:1");
  contains(empty, "at line 1");
  lacks(empty, "The nearest");
});
