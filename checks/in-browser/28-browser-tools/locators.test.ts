import { check } from "../../support/browser.ts";
import { contains, section } from "../../support/check.ts";
import { createProject, succeeds } from "../../support/command.ts";

section("Also in this stage");

function runInPage(body: string, browser: object = {}) {
  const test = {
    testTimeout: 60_000,
    browser: { screenshotFailures: false, ...browser },
  };
  return createProject({
    "runlet.config.ts": `export default ${JSON.stringify({ test })};`,
    "a.test.ts": `import { beforeEach, expect, test, vi } from "vitest";
    import { cdp, commands, page, server, userEvent, utils } from "vitest/browser";
    const find = (id) => document.getElementById(id);
    beforeEach(() => {
      document.body.innerHTML = \`<h1 data-qa="top">Say "hi" >> all</h1>
        <ul><li>one</li><li>two <button id="b">Delete</button></li><li>three <button>Delete</button></li></ul>
        <label>Name <input id="name"></label><select id="s" multiple><option>A</option><option id="o">B</option></select>\`;
    });
    ${body}`,
  }).run(["run", "--browser"]);
}

check("a locator finds by role and by whole text, and may not be ambiguous", async () => {
  const run = await runInPage(`
    const texts = (locator) => locator.all().map((each) => each.element().firstChild.data.trim());
    const [items, buttons] = [page.getByRole("listitem"), page.getByRole("button")];
    test("queries", () => {
      expect(page.getByText("on").query()).toBeNull();
      expect(texts(page.getByText("ON", { exact: false }))).toEqual(["one"]);
      expect(texts(items.first().or(items.last()))).toEqual(["one", "three"]);
      expect(texts(items.filter({ has: buttons, hasNotText: "TWO" }))).toEqual(["three"]);
      expect(page.getByRole("heading").filter({ hasText: /"hi" >> a/ }).first()).toHaveLength(1);
      expect(items.nth(1).getByText("Delete").element()).toBe(find("b"));
      expect(utils.getElementLocatorSelectors(find("s")).getByRole("button").elements()).toEqual([]);
      expect(() => buttons.query()).toThrow("2 elements");
      expect(() => page.getByRole("dialog").element()).toThrow(/getByRole\\('dialog'\\)[^]*<h1/);
    });
    test("assertions", async () => {
      const [late, briefly] = [page.getByText("late"), { timeout: 60 }];
      await expect.element(late).not.toBeInTheDocument();
      await expect.element(items).toHaveLength(3);
      await expect(expect.element(late, briefly).not.toBeVisible()).rejects.toThrow("Cannot find");
      await expect(expect.element(buttons, briefly).not.toBeInTheDocument()).rejects.toThrow("2 elements");
      setTimeout(() => (find("b").textContent = "late"), 60);
      await expect.element(late).toBe(find("b"));
      expect(items.nth(1)).toContainElement(late);
    });`);
  succeeds(run);
  contains(run.output, "2 passed");
});

check("actions are real input, and have to be awaited", async () => {
  const run = await runInPage(`
    test("keys", async () => {
      await page.getByLabelText("Name").fill("{a");
      await userEvent.type(find("name"), "é{{x{backspace}{b>2/}[KeyC]");
      expect(find("name").value).toBe("{aé{bbc");
      await userEvent.clear(find("name"));
      await userEvent.tab();
      expect([find("name").value, document.activeElement]).toEqual(["", find("s")]);
      await expect(userEvent.keyboard("{Enter")).rejects.toThrow("{Enter");
      await userEvent.keyboard("{Shift>}");
    });
    test("mouse", async () => {
      const seen = [];
      find("b").onclick = (event) => seen.push([event.isTrusted, event.detail, event.shiftKey]);
      await userEvent.dblClick(find("b"));
      expect(seen).toEqual([[true, 1, false], [true, 2, false]]);
      await page.getByRole("heading").hover();
      expect(document.querySelector("h1:hover")).not.toBeNull();
      await userEvent.selectOptions(find("s"), find("o"));
      expect(find("s").value).toBe("B");
      await expect(page.getByText("Delete").click()).rejects.toThrow("2 elements");
      await page.viewport(300, 200);
      expect(innerWidth).toBe(300);
      vi.useFakeTimers();
      setTimeout(() => (find("b").textContent = "late"), 100);
      await page.getByText("late").click();
    });
    test("forgets", () => void page.getByText("one").click());`);
  contains(run.output, "2 passed, 1 failed", "click() was not awaited");
});

check("the page takes options and extensions, and names what it lacks", async () => {
  const run = await runInPage(
    `test("t", () => {
      page.extend({ top() { return this.getByTestId("top"); } });
      expect(page.top().element()).toBe(page.getByText("say").element());
      expect([server.config.browser.locators.testIdAttribute, innerWidth]).toEqual(["data-qa", 414]);
      expect(() => page.screenshot()).toThrow("page.screenshot");
      expect(() => page.top().upload("a")).toThrow("locator.upload");
      expect(() => userEvent.paste()).toThrow("userEvent.paste");
      expect(() => commands.readFile("a")).toThrow("commands.readFile");
      expect(cdp).toThrow("cdp");
    });`,
    {
      provider: { name: "playwright" },
      locators: { testIdAttribute: "data-qa", exact: false },
    },
  );
  succeeds(run);
});
