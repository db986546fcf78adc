import { check, contains, lacks } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("RUNLET_WHY names the wire that was tripped", async () => {
  const project = createProject({
    "a.test.ts": `${uses("test")} import net from "node:net"; test("t", () => void net.createServer().listen(0, "127.0.0.1").close());`,
    "b.test.ts": `${uses("test")} test("t", () => {});`,
  });
  const args = ["run", "--maxWorkers=1"];
  contains(
    (await project.run(args, { env: { RUNLET_WHY: "1" } })).output,
    "node:net Server.prototype.listen",
  );
  lacks((await project.run(args)).output, "listen");
});
