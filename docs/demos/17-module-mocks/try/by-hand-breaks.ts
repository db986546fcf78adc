import { load, mock } from "./tiny-mocks.ts";

try {
  const { greet } = load("greet");
  mock("database", () => ({ findName: () => "Ada" }));
  console.log(greet(1));
} catch (error) {
  console.log(String(error));
}
