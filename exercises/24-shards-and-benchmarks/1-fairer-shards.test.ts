import { check, same } from "../../checks/support/check.ts";
import { createProject } from "../../checks/support/command.ts";

check("files are dealt out from the largest down", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const project = createProject(
    Object.fromEntries(
      names.map((name, at) => [`${name}.test.ts`, "// x\n".repeat(9 - at)]),
    ),
  );
  same(
    (await project.run(["list", "--filesOnly", "--shard=1/2"])).stdout.match(/^\w/gm),
    ["a", "c", "e"],
  );
});
