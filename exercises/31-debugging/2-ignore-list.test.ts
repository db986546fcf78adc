import { debug } from "../../checks/31-debugging/client.ts";
import { check, same } from "../../checks/support/check.ts";
import { uses } from "../../checks/support/command.ts";

check("a package's source is on the ignore list, and a test file is not", () =>
  debug(
    {
      "node_modules/p/index.js": "exports.one = 1;",
      "a.test.ts": `${uses("test")} import "p"; test("t", () => { debugger; });`,
    },
    async (client) => {
      client.resume();
      await client.paused();
      const listOf = (name) => client.mapOf(name).ignoreList ?? [];
      same([listOf("p/index.js"), listOf("a.test.ts")], [[0], []]);
      client.resume();
    },
  ),
);
