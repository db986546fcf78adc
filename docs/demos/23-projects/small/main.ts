import { resolve } from "node:path";
import { list } from "./list.ts";

try {
  for (const { folder, environment } of await list(resolve(process.argv[2]!)))
    console.log(folder, "runs in", environment);
} catch (error) {
  console.log((error as Error).message);
}
