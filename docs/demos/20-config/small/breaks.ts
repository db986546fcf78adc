import { combine } from "./flatten.ts";

const file = { include: ["src/*.ts"], sequence: { shuffle: "no" }, testtimeout: 1000 };
console.log(combine(file, {}));
