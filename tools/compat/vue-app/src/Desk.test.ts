import { flushPromises, mount } from "@vue/test-utils";
import { createPinia } from "pinia";
import { expect, test, vi } from "vitest";
import { reserve } from "@/api";
import Desk from "@/Desk.vue";

vi.mock("@/api");
vi.mock("virtual:hours", () => ({ default: "all night" }));

const draw = () => mount(Desk, { global: { plugins: [createPinia()] } });

test("lists the books that the glob finds", () => {
  expect(
    draw()
      .findAll("li")
      .map((item) => item.text()),
  ).toEqual(["Emma 1Borrow", "Kim 3Borrow"]);
});

test("shows the hours of the mocked virtual module", () => {
  expect(draw().get("p").html()).toMatchInlineSnapshot(
    `"<p class="_hours_a044ff">Open all night</p>"`,
  );
});

test("lends the last copy", async () => {
  const desk = draw();
  await desk.get("button").trigger("click");
  await flushPromises();
  expect(reserve).toHaveBeenCalledWith("Emma");
  expect(desk.get("li").text()).toBe("Emma 0");
});
