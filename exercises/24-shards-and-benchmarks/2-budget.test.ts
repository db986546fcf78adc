import { check, contains } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("a benchmark that is over its budget fails", async () => {
  const project = createProject({
    "a.bench.ts": `${uses("bench")} const few = { time: 0, iterations: 20, warmup: false };
      const nap = () => new Promise((done) => setTimeout(done, 10));
      bench("tight", nap, { ...few, budget: 0.001 }); bench("loose", nap, { ...few, budget: 60000 });`,
  });
  contains((await project.run(["bench"])).output, "1 passed, 1 failed", "> tight");
});
