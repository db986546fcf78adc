import { check } from "../../support/browser.ts";
import { contains, section } from "../../support/check.ts";
import { createProject, succeeds } from "../../support/command.ts";

section("Also in this stage");

/** An element's id, a matcher, and whether it holds. */
const CLAIMS = [
  ["p", 'toHaveTextContent("Hello, you")', true],
  ["p", 'toHaveTextContent("Hello")', false],
  ["p", 'toMatchTextContent("Hello")', true],
  ["p", "toMatchTextContent(/hello/)", false],
  ["p", "toBeInTheDocument()", true],
  ["absent", "toBeInTheDocument()", false],
  ["p", "toBeVisible()", true],
  ["empty", "toBeVisible()", false],
  ["off", "toBeDisabled()", true],
  ["off", "toBeEnabled()", false],
  ["off", 'toHaveRole("button")', true],
  ["off", "toHaveAccessibleName(/Of/)", true],
  ["off", 'toHaveAccessibleName("Of")', false],
  ["p", 'toHaveStyle({ color: "#f00", width: "50%", "--gap": "3" })', true],
  ["p", 'toHaveStyle("color: red; margin-top: 1em")', true],
  ["p", 'toHaveStyle({ color: "red", "--gap": "4" })', false],
  ["empty", 'toHaveStyle({ color: "nonsense" })', false],
  ["p", 'toHaveClass("a")', true],
  ["p", 'toHaveClass("b")', false],
] as const;

check("elements have matchers, and expect.element waits for one to hold", async () => {
  const tests = CLAIMS.map(
    ([id, matcher, holds], index) => `test("claim ${index}", () => {
      expect(find("${id}"))${holds ? "" : ".not"}.${matcher};
      expect(() => expect(find("${id}"))${holds ? ".not" : ""}.${matcher}).toThrow();
    });`,
  );
  const project = createProject({
    "a.test.ts": `import { expect, test } from "runlet";
    document.body.innerHTML = \`<div id="empty"></div><div id="off" role="button" aria-disabled="true">Off</div>
      <p id="p" class="a" style="color: red; width: 50%; margin-top: 1em; --gap: 3">Hello,  <b>you</b></p>\`;
    const find = (id) => document.getElementById(id);
    ${tests.join("\n")}
    test("waits", async () => {
      setTimeout(() => find("empty").append("late"), 60);
      await expect.element(find("empty")).toBeVisible();
      await expect.element(find("empty")).toBeInViewport();
      await expect(expect.element(find("p"), { timeout: 60 }).toBeDisabled()).rejects.toThrow("be disabled");
      expect(() => expect(null).not.toBeVisible()).toThrow("an element");
    });`,
  });
  const run = await project.run(["run", "--browser", "--testTimeout=60000"]);
  succeeds(run);
  contains(run.output, `${CLAIMS.length + 1} passed`);
});
