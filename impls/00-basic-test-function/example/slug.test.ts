import { it, runTests, test } from "../src/index.ts";
import { freeSlug, slugify } from "./slug.ts";

test("joins words with hyphens", () => {
  const slug = slugify("Hello World");
  if (slug !== "hello-world") throw new Error(`got ${slug}`);
});

it("drops punctuation", () => {
  const slug = slugify("Ready, set... go!");
  if (slug !== "ready-set-go") throw new Error(`got ${slug}`);
});

test("numbers a slug that is taken", async () => {
  const slug = await freeSlug("News", async (candidate) => candidate === "news");
  if (slug !== "news-2") throw new Error(`got ${slug}`);
});

test("keeps accented letters (fails on purpose)", () => {
  const slug = slugify("Café");
  if (slug !== "cafe") throw new Error(`wanted cafe, got ${slug}`);
});

const { failed } = await runTests();
process.exitCode = failed > 0 ? 1 : 0;
