import { expect, test } from "runlet";
import { showMeter } from "./meter.ts";

test("the bar is told its share", () => {
  expect(showMeter(25).style.width).toBe("25%");
});

test.skipIf(navigator.userAgent.includes("jsdom"))("and is that wide", () => {
  expect(showMeter(25).offsetWidth).toBe(innerWidth > 600 ? 100 : 50);
});
