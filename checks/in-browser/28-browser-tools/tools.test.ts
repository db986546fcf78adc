import { check, contains, section } from "../../support/check.ts";
import { createProject } from "../../support/command.ts";

section("Screenshots");

check(
  "styles, images and browser builds load, and a failure leaves its log and a picture",
  async () => {
    const project = createProject({
      "runlet.config.ts": `export default { test: { browser: { instances: [{ browser: "chromium", viewport: { width: 333, height: 200 } }] } } };`,
      "node_modules/both/package.json": `{ "exports": { "browser": "./page.js", "default": "./node.js" } }`,
      "node_modules/both/page.js": `export default "for a page";`,
      "plain.css": "body { margin: 7px }",
      "box.module.css": ".box { width: 1.5em; font-size: 10px }",
      "dot.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>`,
      "a.test.ts": `import { expect, test } from "runlet";
      import "./plain.css"; import styles from "./box.module.css"; import dot from "./dot.svg"; import both from "both";
      test("looks", async () => {
        document.body.innerHTML = '<p class="' + styles.box + '"></p><img src="' + dot + '">';
        const [box, image] = document.body.children;
        await image.decode();
        expect([box.offsetLeft, box.offsetWidth, image.width, innerWidth, both]).toEqual([7, 15, 9, 333, "for a page"]);
      });
      test("fails", () => { console.log("said", { in: "page" }); expect.soft(1).toBe(2); });`,
    });
    const run = await project.run(["run", "--browser"]);
    contains(run.output, "[chromium]", "1 passed, 1 failed", /> fails\nsaid.*page/);
    contains(project.read(/Screenshot: (.*)/.exec(run.output)[1]), "PNG");
  },
);
