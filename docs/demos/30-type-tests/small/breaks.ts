import { writeFileSync } from "node:fs";
import { checkTypes } from "./check.ts";

writeFileSync("small/unfinished.ts", "const total = (1 + ;");
checkTypes("small/lengths.test-d.ts", "small/unfinished.ts");
