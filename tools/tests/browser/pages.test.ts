import { expect, test } from "bun:test";
import { diffStage } from "../../course/diff.ts";
import { findStage, listStages, ROOT } from "../../course/stages.ts";
import { listParts } from "../../site/chapters.ts";
import { splitPatch } from "../../site/edits.ts";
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

const desktop = await watchedPage();

test.each(sources)("%s has no line cut off on a desktop", async (source) => {
  const { page } = desktop;
  await visit(page, source.replace(/\.md$/, ".html"));
  // The narrowest window that has the sidebar, and the narrowest with the outline too.
  for (const width of [960, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    const cutOff = await page.evaluate(() => {
      for (const fold of document.querySelectorAll("details")) fold.open = true;
      const blocks = document.querySelectorAll("html, .vp-doc pre, .change-lines");
      return [...blocks]
        .filter((block) => block.scrollWidth > block.clientWidth)
        .map((block) => block.textContent.slice(0, 80));
    });
    expect(cutOff).toEqual([]);
  }
});

test.each([1280, 1440, 1920])(
  "90 columns need no wrapping at %i pixels",
  async (width) => {
    const { page } = await newPage({ viewport: { width, height: 720 } });
    await visit(page, chapter("01"));
    const [short, long] = await page
      .locator(".lines .line")
      .first()
      .evaluate((line) =>
        [1, 90].map((columns) => {
          line.textContent = "x".repeat(columns);
          return line.offsetHeight;
        }),
      );
    expect(long).toBe(short);
  },
);

test("an edit is coloured as code, and copying it gives the new text", async () => {
  const { page } = await newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await visit(page, chapter("02"));
  const changes = page.locator("details", { hasText: "The whole diff" });
  await changes.locator("summary").click();
  const edit = changes.locator(".snippet", { hasText: "src/index.ts (edit)" });
  const styles = await edit.locator(".line.add, .line.remove").evaluateAll((lines) => ({
    signs: lines.map((line) => getComputedStyle(line, "::before").content),
    colours: lines.flatMap((line) =>
      [line, ...line.children].map((token) => getComputedStyle(token).color),
    ),
  }));
  expect(new Set(styles.signs)).toEqual(new Set(['"+"', '"-"']));
  expect(new Set(styles.colours).size).toBeGreaterThan(2);

  await edit.hover();
  await edit.locator("button.copy").click();
  await edit.locator("button.copied").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const { text } = splitPatch(diffStage(findStage("02"))).find(
    ({ path }) => path === "src/index.ts",
  );
  const newText = text.replace(/^-.*\n?/gm, "").replace(/^.⋮?/gm, "");
  expect(copied.replaceAll("\r\n", "\n").trimEnd()).toBe(newText.trimEnd());
});

test("search finds a section, from the keyboard", async () => {
  const { page } = await newPage();
  await visit(page, "getting-started.html");
  await page.locator(".DocSearch-Button").press("Enter");
  await page.locator("#localsearch-input").fill("Make each fixture once");
  await page.locator(".result.selected[href*='13-fixtures']").waitFor();
  await page.keyboard.press("Enter");
  await page.locator("h1", { hasText: "Fixtures" }).waitFor();
  expect(page.url()).toBe(`${site}${chapter("13")}#step-2-make-each-fixture-once`);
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
