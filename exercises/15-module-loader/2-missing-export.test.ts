import { check, contains, same } from "../../checks/support/check.ts";
import { runFiles, uses } from "../../checks/support/command.ts";

check(
  "importing a name that is not exported is an error, and cycles still work",
  async () => {
    const run = await runFiles({
      "dice.js": `import "./back.js"; export const roll = () => 6;`,
      "back.js": `import { roll } from "./dice.js"; export const again = () => roll();`,
      "a.test.js": `${uses("test")} import { rol } from "./dice.js"; test("t", () => [rol, ran("a")]);`,
      "b.test.js": `${uses("test")} import { roll } from "./dice.js"; test("t", () => ran(roll()));`,
    });
    same(run.ran, ["6"]);
    contains(run.output, /\brol\b.*dice|dice.*\brol\b/);
  },
);
