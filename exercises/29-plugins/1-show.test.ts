import { SHOUT, testFile, withPlugins } from "../../checks/29-plugins/sample.ts";
import { check, contains, lacks } from "../../checks/support/check.ts";

check("RUNLET_SHOW prints the output of the modules that it names", async () => {
  const { stderr } = await withPlugins(SHOUT, {
    "shown.word": "hello",
    "other.word": "unseen",
    "a.test.ts": testFile("a", `import "./shown.word"; import "./other.word";`),
  }).run(["run"], { env: { RUNLET_SHOW: "shown" } });
  contains(stderr, 'export default "HELLO"');
  lacks(stderr, "UNSEEN");
});
