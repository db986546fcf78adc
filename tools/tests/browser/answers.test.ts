import { afterAll, expect, test } from "bun:test";
import { parseSteps } from "../../course/lessons.ts";
import { makeScratch, removeScratch } from "../../course/scratch.ts";
import { listStages } from "../../course/stages.ts";
import { buildForTests } from "../../site/build.ts";
import { readChapter } from "../../site/chapters.ts";

const stage = listStages().find(
  (each) => parseSteps(each.number, readChapter(each)).length > 1,
);
if (!stage) {
  const folder = (process.env.RUNLET_SITE = makeScratch("site"));
  afterAll(() => removeScratch(folder));
  const { hasBuilt, log } = buildForTests(folder, "tools/tests/fixtures/lesson-site");
  if (!hasBuilt) throw new Error(log);
}
// It serves the site that RUNLET_SITE names at this moment.
const { chapter, newPage, site, visit } = await import("./support.ts");
const number = stage?.number ?? "01";

async function openLesson(options = {}) {
  const { page, problems } = await newPage(options);
  await visit(page, chapter(number));
  const shown = () =>
    page
      .locator(".answer-body")
      .evaluateAll((all) =>
        all.filter((one) => one.checkVisibility()).map(({ id }) => id),
      );
  return { page, problems, shown, toggle: page.locator(".answer-switch button") };
}

test("the switch hides every answer, and one can still be opened, by keyboard", async () => {
  const { page, shown, toggle } = await openLesson();
  const all = await shown();
  expect(all.slice(0, 2)).toEqual(["answer-1", "answer-2"]);
  expect(await page.locator(".answer-toggle:visible").count()).toBe(0);

  await toggle.press("Space");
  expect(await toggle.getAttribute("aria-checked")).toBe("true");
  expect(await shown()).toEqual([]);
  expect(await page.locator(".step-check:visible").count()).toBe(all.length);

  const second = page.locator(".answer-toggle").nth(1);
  await second.press("Enter");
  expect(await second.getAttribute("aria-expanded")).toBe("true");
  expect(await shown()).toEqual(["answer-2"]);

  await toggle.press("Space");
  expect(await shown()).toEqual(all);
  await toggle.press("Space");
  expect(await shown()).toEqual([]);
});

test("the choice is kept, and holds before the site's scripts have loaded", async () => {
  const { page, shown, toggle } = await openLesson();
  await toggle.click();
  await visit(page, chapter(number));
  await page.locator('.answer-switch [aria-checked="true"]').waitFor();

  await page.route("**/*.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "" }),
  );
  await page.goto(site + chapter(number));
  expect(await page.locator(".answer-body").count()).toBeGreaterThan(1);
  expect(await shown()).toEqual([]);
});

test("the switch works in a browser that refuses to store the choice", async () => {
  const { page, shown, toggle } = await openLesson();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new Error("The storage is full");
    };
  });
  await toggle.click();
  expect(await shown()).toEqual([]);
});

test("a step's command can be copied", async () => {
  const { page } = await openLesson({
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const check = page.locator(".step-check").nth(1);
  await check.locator("pre").hover();
  await check.locator("button.copy").click();
  await check.locator("button.copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `pnpm course check ${number} --step 2`,
  );
});
