import { expect, test } from "bun:test";
import { diffTrees, sourceOf } from "../../course/diff.ts";
import { findStage } from "../../course/stages.ts";
import { changedPaths } from "../../course/tree.ts";
import { chapter, newPage, site, visit } from "./support.ts";

/** Waits for what the page must say, as worked out by the course's own diff. */
async function showsDiff(page, from, to) {
  const sides = [from, to].map((number) => sourceOf(findStage(number)));
  const diff = diffTrees(...sides);
  const [added, removed] = [/^\+(?!\+\+ )/gm, /^-(?!-- )/gm].map(
    (pattern) => diff.match(pattern)?.length ?? 0,
  );
  const hasText = `: ${added} lines added, ${removed} removed`;
  await page.locator('.vp-doc [role="status"]', { hasText }).waitFor();
  expect(await page.locator(".change-path").allTextContents()).toEqual(
    changedPaths(...sides),
  );
}

test("it fetches only the two stages, and keeps the choice in the address", async () => {
  const { page, requests } = await newPage();
  await visit(page, "compare.html?from=02&to=03");
  await showsDiff(page, "02", "03");
  expect(requests.filter((url) => url.includes("/source/")).sort()).toEqual([
    `${site}data/source/02.json`,
    `${site}data/source/03.json`,
  ]);

  await page.locator(".compare-bar select").last().selectOption("28");
  await showsDiff(page, "02", "28");
  await page.locator("summary", { hasText: "src/index.ts" }).press("Enter");
  await page.waitForURL(`${site}compare.html?from=02&to=28&file=src/index.ts`);

  await page.reload();
  await showsDiff(page, "02", "28");
  expect(await page.locator(".change[open] .change-path").allTextContents()).toEqual([
    "src/index.ts",
  ]);
  expect((await page.locator(".added").allTextContents()).join()).toContain(
    "./mock/vi.ts",
  );

  await page.locator("button", { hasText: "Swap" }).click();
  await showsDiff(page, "28", "02");
});

test("a chapter links to its own diff, and the sidebar back to the first", async () => {
  const { page } = await newPage();
  await visit(page, chapter("02"));
  await page.locator("a", { hasText: "compare this stage" }).click();
  await showsDiff(page, "01", "02");
  await page.locator(".VPSidebar a", { hasText: "Compare stages" }).click();
  await showsDiff(page, "00", "01");
  await page.goBack();
  await showsDiff(page, "01", "02");
});

test("a stage that does not exist, or the same one twice, does no harm", async () => {
  const { page } = await newPage();
  await visit(page, 'compare.html?from=99&to=<b>&file="]');
  await showsDiff(page, "00", "01");
  await page.locator(".compare-bar select").first().selectOption("01");
  await page.getByText("There is no difference.").waitFor();
  expect(await page.locator(".change").count()).toBe(0);
});
