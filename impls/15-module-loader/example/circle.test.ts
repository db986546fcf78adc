import { expect, test } from "runlet";
import { area, measured, Shape, unit } from "./shapes";

test("this file has its own count, and sees it change", () => {
  expect(measured).toBe(0);
  expect(area(Shape.Circle, 2)).toBeCloseTo(3.14);
  expect([measured, unit]).toEqual([1, "cm²"]);
});
