import { combine } from "./flatten.ts";

const file = { testTimeout: 1000, sequence: { shuffle: true, seed: 1 } };
console.log(combine(file, { "sequence.seed": 42 }));
