// @vitest-environment jsdom
import { expect, test } from "runlet";
import { mountCounter } from "./counter.ts";

test("counts clicks, and remembers them", () => {
  const button = mountCounter(document.body);
  button.click();
  expect(document.body).toContain(button);
  expect(mountCounter(document.body)).toEqual(button);
  expect(button).toMatchInlineSnapshot(`
    <button>
      Clicks: 1
    </button>
  `);
});
