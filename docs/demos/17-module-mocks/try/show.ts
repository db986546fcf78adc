import { parseModule, rewrite } from "../src/loader/rewrite.ts";

const code = `import { vi } from "runlet";
import { greet } from "./greet.ts";
const name = vi.hoisted(() => "Ada");
vi.mock("./database.ts", () => ({ findName: () => name }));
greet(1);`;

console.log(rewrite(parseModule("greet.test.js", code), code).toString());
