import { symlinkSync } from "node:fs";
import { check } from "../../support/browser.ts";
import { contains, same, section } from "../../support/check.ts";
import { createProject, succeeds } from "../../support/command.ts";

const file = (body) => `import { expect, test } from "runlet";\n${body}`;

section("Step 5: Add the styles to the page");

check("a style sheet applies as it is imported, after those before it", async () => {
  const project = createProject({
    "first.css": "body > p { width: 1px; height: 2px }",
    "second.css": "body > p { width: 3px }",
    "a.test.ts": file(`import "./first.css"; import "./second.css";
    test("t", () => {
      document.body.innerHTML = "<p></p>";
      const { offsetWidth, offsetHeight } = document.querySelector("p");
      expect([offsetWidth, offsetHeight]).toEqual([3, 2]);
    });`),
  });
  succeeds(await project.run(["run", "--browser", "--testTimeout=0"]));
});

section("Also in this stage");

check("a page is kept to the project and its packages, and from secrets", async () => {
  const project = createProject({
    "package.json": "{}",
    "secret.ts": "export default 1;",
    "linked/index.js": `export { default } from "./more.js";`,
    "linked/more.js": "export default 2;",
    "node_modules/prepare/index.js": `globalThis.prepared = require("./more.js");`,
    "node_modules/prepare/more.js": "module.exports = 3;",
    "app/runlet.config.ts": `export default { test: { setupFiles: ["prepare"] } };`,
    "app/.npmrc": "password",
    "app/notes.txt": "harmless",
    "app/a.test.ts": file(`import linked from "linked";
    test("reads", async () => {
      expect([linked, prepared]).toEqual([2, 3]);
      await expect(import("../secret.ts")).rejects.toThrow();
      expect(await (await fetch("/notes.txt")).text()).toBe("harmless");
      for (const address of ["/.npmrc", new URL("../secret.ts", import.meta.url)]) {
        const response = await fetch(address);
        expect(response.ok).toBe(false);
        expect(await response.text()).not.toMatch(/password|export default/);
      }
      const outside = await fetch("/@call", { method: "POST", body: JSON.stringify(["readSnapshot", "../secret.ts"]) });
      expect(await outside.text()).not.toContain("export");
    });
    test("writes", () => expect("x").toMatchFileSnapshot("../secret.ts"));`),
  });
  // Windows lets anyone make a junction. Elsewhere it is a plain link.
  symlinkSync(
    `${project.root}/linked`,
    `${project.root}/node_modules/linked`,
    "junction",
  );
  const run = await project.run(["run", "--browser", "--root=app", "-u"]);
  contains(run.output, "1 passed, 1 failed", /FAIL .*> writes/);
  same(project.read("secret.ts"), "export default 1;");
});

check("data, workers, scripts, frames and the parts of a style sheet load", async () => {
  const project = createProject({
    "public/m.js": "window.fromPublic = 1;",
    "public/p.html": `<script type="module" src="/src/framed.ts"></script>`,
    "src/framed.ts": `import data from "./d.json"; document.title = data.word as string;`,
    "src/d.json": `{ "word": "hi" }`,
    "src/w.ts": `import data from "./d.json"; onmessage = (event: any) => postMessage(data.word + event.data);`,
    "src/plain.ts": "postMessage(2 as number);",
    "src/deep/base.css": "p { width: 5px; background: url(dot.svg) }",
    "src/deep/dot.svg": "<svg/>",
    "src/a.css": `@import "./deep/base.css";`,
    "src/b.module.css": `.box:global(.wide) { width: 6px } :global .tall[title="a.b"] { height: 7px }`,
    "src/c.module.css": '.a { composes: box from "./b.module.css" }',
    "src/a.test.ts":
      file(`import text from "./a.css?inline"; import styles from "./b.module.css";
    const here = (name) => new URL(name, import.meta.url);
    const next = (target, type) => new Promise((resolve, reject) => {
      target.addEventListener(type, resolve); target.addEventListener("error", reject);
    });
    const add = (tag, members) => next(document.body.appendChild(Object.assign(document.createElement(tag), members)), "load");
    test("addresses", async () => {
      expect(await (await fetch(here("./d.json"))).json()).toEqual({ word: "hi" });
      expect((await import(here("./d.json").href)).word).toBe("hi");
      const worker = new Worker(here("./w.ts"), { type: "module" });
      worker.postMessage("!");
      expect((await next(worker, "message")).data).toBe("hi!");
      expect((await next(new Worker(here("./plain.ts")), "message")).data).toBe(2);
      await expect(import("./w.ts?worker")).rejects.toThrow("new Worker");
      await add("script", { type: "module", src: "/m.js" });
      await add("iframe", { src: "/p.html" });
      expect([window.fromPublic, frames[0].document.title]).toEqual([1, "hi"]);
    });
    test("styles", async () => {
      document.body.innerHTML = '<p></p><div title="a.b" class="wide tall ' + styles.box + '"></div>';
      const [p, box] = document.body.children;
      expect([text.includes("5px"), p.offsetWidth > 5, box.offsetWidth, box.offsetHeight]).toEqual([true, true, 6, 7]);
      await import("./a.css");
      expect(p.offsetWidth).toBe(5);
      expect(await (await fetch(getComputedStyle(p).backgroundImage.split('"')[1])).text()).toBe("<svg/>");
      await expect(import("./c.module.css")).rejects.toThrow("composes");
    });`),
  });
  succeeds(await project.run(["run", "--browser", "--testTimeout=0"]));
});

check(
  "styles, images and browser builds load, and a failure leaves a picture",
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
      test("fails", () => { expect.soft(1).toBe(2); });`,
    });
    const run = await project.run(["run", "--browser"]);
    contains(run.output, "[chromium]", "1 passed, 1 failed", /__screenshots__.*\.png/);
    contains(project.read(/__screenshots__.*\.png/.exec(run.output)[0]), "PNG");
  },
);

check("what a page prints reaches the terminal, under its test", async () => {
  const body = file(`test("prints", () => {
    console.log("%c%s %d", "color: red", "said", 1.5, { in: "page" });
    console.group("g");
    console.assert(false, "no");
  });`);
  const run = await createProject({ "a.test.ts": body }).run(["run", "--browser"]);
  succeeds(run);
  contains(run.output, /> prints\nsaid 1 .*page/, "  Assertion failed: no");
});
