import { check, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check("a file with .dom. in its name has a document", async () => {
  const file = (name) =>
    `${uses("test")} test("t", () => ran("${name} " + typeof document));`;
  const { ran } = await runFiles({
    "a.dom.test.ts": file("a"),
    "x.dom.y/b.test.ts": file("b"),
  });
  same(ran.sort(), ["a object", "b undefined"]);
});
