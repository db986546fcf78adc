import { tick } from "./small-clock.ts";

for (const delay of [50, 20, 10])
  setTimeout(() => console.log("fired at", Date.now()), delay);
tick(30);
console.log("stopped at", Date.now());
