import { expect, test, vi } from "runlet";
import * as dice from "./dice.ts";
import { isDouble } from "./game.ts";

test("two sixes are a double", () => {
  vi.spyOn(dice, "roll").mockReturnValue(6);
  expect(isDouble()).toBe(true);
});
