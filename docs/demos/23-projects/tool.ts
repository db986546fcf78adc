import { PassThrough } from "node:stream";
import { startRunlet } from "./src/node.ts";

const runlet = await startRunlet([], { root: "try" }, {}, { stdout: new PassThrough() });
for (const { project, name } of runlet.files) console.log(project, name);
console.log(runlet.passed ? "Deploying…" : "Not today.");
await runlet.close();
