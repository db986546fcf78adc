import { mount } from "@vue/test-utils";
import { expect, test } from "vitest";
import Badge from "./Badge.vue";

const draw = (count) => mount(Badge, { props: { count }, attachTo: document.body });

test("has the classes of its CSS module", () => {
  expect(draw(0).classes()).toEqual([
    expect.stringMatching(/^_badge_\w{6}$/),
    expect.stringMatching(/^_none_\w{6}$/),
  ]);
});

test("is faint at zero, by its Sass", () => {
  expect(getComputedStyle(draw(0).element).opacity).toBe("0.5");
  expect(getComputedStyle(draw(2).element).opacity).not.toBe("0.5");
});

test("refuses a negative count", () => {
  expect(() => draw(-1)).toThrow(RangeError);
});
