import { load, mock } from "./tiny-mocks.ts";

mock("database", () => ({ findName: () => "Ada" }));
console.log(load("greet").greet(1));
