import { check, contains } from "../../checks/support/check.ts";
import {
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../../checks/support/command.ts";

const withTest = (body) => ({
  "a.test.ts": `${uses("test, expect")}test("t", () => { ${body} });`,
});

check("a snapshot of a promise is refused, with advice", async () => {
  const result = await runFiles(
    withTest("expect(Promise.resolve(1)).toMatchSnapshot();"),
  );
  exitsWithFailure(result);
  contains(result.output, "await");
});

check("a promise inside a value is still allowed", async () => {
  succeeds(await runFiles(withTest("expect([Promise.resolve(1)]).toMatchSnapshot();")));
});
