import { expect, test } from "runlet";
import "./notice.css";

test("the notice can be seen", () => {
  document.body.innerHTML = `<p class="notice">Saved</p>`;
  const notice = document.querySelector("p")!;
  console.log("height:", notice.offsetHeight);
  expect(notice.checkVisibility()).toBe(true);
});
