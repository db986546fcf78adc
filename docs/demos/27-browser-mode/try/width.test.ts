// @vitest-environment jsdom
import { expect, test } from "runlet";

test("half of 200 pixels", () => {
  document.body.innerHTML = `<div style="width: 200px"><p style="width: 50%"></p></div>`;
  expect(document.querySelector("p")!.offsetWidth).toBe(100);
});
