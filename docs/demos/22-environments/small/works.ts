import { inWindow } from "./copy.ts";

await inWindow(() => {
  document.body.innerHTML = "<h1>Basket</h1>";
  console.log(document.querySelector("h1")?.textContent);
});
console.log(typeof document);
