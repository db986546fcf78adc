import { slugify } from "../example/slug.ts";

if (slugify("Café") !== "cafe") throw new Error("accents are lost");
if (slugify("C++") !== "c-plus-plus") throw new Error("symbols are lost");
if (slugify("Hello World") !== "hello-world") throw new Error("words are not joined");
