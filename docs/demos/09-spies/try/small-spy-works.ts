import { spyOn } from "./small-spy.ts";

const spy = spyOn(Math, "max");
spy.implementation = () => 99;
console.log("replaced:", Math.max(1, 2), "recorded:", spy.calls);
spy.restore();
console.log("restored:", Math.max(1, 2));
