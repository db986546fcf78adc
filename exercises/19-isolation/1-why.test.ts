import { check, contains, lacks } from "../../checks/support/check.ts";
import { createProject, uses } from "../../checks/support/command.ts";

check("RUNLET_WHY names the wire that was tripped", async () => {
  const project = createProject({
    "a.test.ts": `${uses("test")} import net from "node:net"; test("t", () => void net.createServer().listen(0, "127.0.0.1").close());`,
  });
  contains(
    (await project.run(["run"], { env: { RUNLET_WHY: "1" } })).output,
    "node:net Server.prototype.listen",
  );
  lacks((await project.run(["run"])).output, "listen");
});
