import { slugify } from "../example/slug.ts";
import { finish, test } from "./tiny-runner.ts";

test("keeps accented letters", () => {
  if (slugify("Café") !== "cafe") throw new Error("accents are lost");
});
test("joins words", () => {
  if (slugify("Hello World") !== "hello-world") throw new Error("words are not joined");
});
finish();
