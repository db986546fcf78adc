import { runAll } from "./reuse.ts";

await runAll(
  () => {
    Math.random = () => 4;
    setTimeout(() => console.log("a timer of the first file fires"), 0);
    Object.defineProperty(globalThis, "user", { value: "admin" });
  },
  async () => {
    console.log("Math.random() is", Math.random());
    await new Promise((resolve) => setTimeout(resolve, 20));
    console.log("user is", Reflect.get(globalThis, "user"));
  },
);
