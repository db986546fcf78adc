import { runAll } from "./reuse.ts";

await runAll(
  () => Object.assign(globalThis, { user: "admin" }),
  () => console.log("user is", Reflect.get(globalThis, "user")),
);
