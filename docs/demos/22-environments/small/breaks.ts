import { inWindow } from "./copy.ts";

await inWindow(() => {
  window.innerWidth = 400;
  console.log("1. The width is", innerWidth);
  try {
    document.body.dispatchEvent(new Event("click"));
  } catch (error) {
    console.log("2.", String(error));
  }
  window.addEventListener("error", (event) => event.preventDefault());
  document.body.addEventListener("click", () => {
    throw new Error("The basket is broken");
  });
  document.body.click();
  console.log("3. The click went well");
});
