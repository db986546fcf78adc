import { tick } from "./small-clock.ts";

const alarm = setTimeout(() => console.log("a cancelled timer fired"), 10);
clearTimeout(alarm);
tick(10);
console.log("the two clocks agree:", new Date().getTime() === Date.now());
