import { expect, test } from "bun:test";
import { listStages, ROOT } from "../../course/stages.ts";
import { listParts } from "../../site/chapters.ts";
import { base, chapter, dist, newPage, site, visit, watchedPage } from "./support.ts";

const PHONE = { viewport: { width: 375, height: 700 } };
const sources = [...new Bun.Glob("**/*.md").scanSync(`${ROOT}/docs`)].sort();

test("the site under test lives at a sub-path", () => {
  expect(base).not.toBe("/");
});

// One tab for all of them, so that the theme is fetched once.
const shared = await watchedPage(PHONE);

test.each(sources)("%s loads with no error, and fits a phone", async (source) => {
  const { page, problems } = shared;
  await visit(page, source.replace(/\.md$/, ".html"));
  const found = await page.evaluate(() => ({
    headings: document.querySelectorAll("h1").length,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    links: [...document.querySelectorAll("a[href^='/']")].map((link) => link.pathname),
  }));
  expect(problems.splice(0)).toEqual([]);
  expect(found).toMatchObject({ headings: 1, overflow: 0 });
  expect(found.links.filter((path) => !path.startsWith(base))).toEqual([]);
});

test("search finds a section, from the keyboard", async () => {
  const { page } = await newPage();
  await visit(page, "getting-started.html");
  await page.locator(".DocSearch-Button").press("Enter");
  await page.locator("#localsearch-input").fill("Pausing a function");
  await page.locator(".result.selected[href*='13-fixtures']").waitFor();
  await page.keyboard.press("Enter");
  await page.locator("h1", { hasText: "Fixtures" }).waitFor();
  expect(page.url()).toBe(`${site}${chapter("13")}#pausing-a-function`);
});

test("the first Tab offers to skip to the content", async () => {
  const { page } = await newPage();
  await visit(page, "getting-started.html");
  await page.keyboard.press("Tab");
  expect(await page.locator(":focus").textContent()).toContain("Skip to content");
});

test("the home page shows the finished runner at once, and a time for each part", async () => {
  const { page } = await newPage({ viewport: { width: 1280, height: 720 } });
  await visit(page, "");
  const diff = await page
    .locator(".hero .line", { hasText: "shipping: 5," })
    .last()
    .boundingBox();
  expect(diff.y + diff.height).toBeLessThan(720);
  const times = await page.locator(".parts li strong").allTextContents();
  expect(times).toEqual(listParts().map(() => expect.stringMatching(/^\d+ (h|min)/)));
  await page.locator(".parts li").nth(1).click();
  await page.waitForURL(site + chapter("04"));
});

test("the architecture page leads from a folder to its chapter", async () => {
  const { page } = await newPage();
  await visit(page, "architecture.html");
  const { folder } = listStages().at(-1);
  const entries = new Bun.Glob("src/**/*.ts").scanSync(folder);
  const folders = new Set([...entries].map((path) => path.replace(/\/[^/]*$/, "")));
  expect((await page.locator("h3 code").allTextContents()).sort()).toEqual(
    [...folders].sort(),
  );
  await page.locator(".import-map a", { hasText: "isolation/" }).click();
  await page.waitForURL(/#src-isolation$/);
  await page.locator("#src-isolation + p a").first().click();
  await page.waitForURL(site + chapter("19"));
});

test("the README's picture is an image that a browser can draw", async () => {
  const { page } = await newPage();
  await visit(page, "");
  const width = await page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image.naturalWidth;
  }, `${site}run.svg`);
  expect(width).toBeGreaterThan(500);
  expect(await Bun.file(`${dist}/run.svg`).text()).toContain("1 failed");
});
