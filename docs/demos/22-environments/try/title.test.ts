// @vitest-environment jsdom
import { expect, test } from "runlet";

test("a heading names the page", () => {
  document.body.innerHTML = "<h1>Basket</h1>";
  expect(document.querySelector("h1")?.textContent).toBe("Basket");
});
