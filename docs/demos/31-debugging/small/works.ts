import { explain } from "./decode.ts";

explain(`type Id = number;
let n: Id = 5;
n++;`);
