import { equals } from "./tiny-equals.ts";

console.log("two different days:", equals(new Date(2020, 0), new Date(2030, 0)));
console.log("an array and an object:", equals(["tea"], { 0: "tea" }));

const [left, right] = [{ self: {} }, { self: {} }];
left.self = left;
right.self = right;
try {
  equals(left, right);
} catch (error) {
  console.log("two cycles:", String(error));
}
