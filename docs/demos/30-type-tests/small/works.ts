import { checkTypes } from "./check.ts";

checkTypes("small/lengths.test-d.ts");
