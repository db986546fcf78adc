import { diffArrays } from "diff";
import { diff } from "./line-diff.ts";

const expected = Array.from({ length: 3000 }, (_, id) => `id: ${id}`);
const received = expected.with(1500, "id: null");
console.log(`Our table: ${diff(expected, received).comparisons} comparisons`);

let comparisons = 0;
diffArrays(expected, received, { comparator: (a, b) => (comparisons++, a === b) });
console.log(`The diff package: ${comparisons} comparisons`);
