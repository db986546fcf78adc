import { spyOn } from "./small-spy.ts";

const list = [1, 2];
spyOn(list, "join").restore();
console.log("keys after restoring:", Object.keys(list));
