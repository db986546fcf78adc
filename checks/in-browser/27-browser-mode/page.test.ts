import { check, contains, same, section } from "../../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
} from "../../support/command.ts";

const file = (body) => `import { expect, test, vi } from "vitest";\n${body}`;

section("The page");

check(
  "each file has a new page, with layout, packages, spies, timers and snapshots",
  async () => {
    const body = file(`import { twice } from "old"; import view from "./view.tsx";
    test("t", () => {
      expect([localStorage.length, document.body.children.length, window.mark]).toEqual([0, 0, undefined]);
      localStorage.mark = window.mark = 1;
      document.body.innerHTML = '<p style="width: 12px">hi</p>';
      expect([document.querySelector("p").offsetWidth, twice(2), view]).toEqual([12, "4 test", "b"]);
      const spy = vi.fn();
      vi.useFakeTimers(); setTimeout(spy, 9000); vi.runAllTimers();
      expect(spy).to.have.been.calledOnce;
      expect(document.body.firstChild).toMatchSnapshot();
      expect({ a: 1 }).toMatchInlineSnapshot();
    });`);
    const project = createProject({
      "node_modules/old/index.js": `exports.twice = (n) => n * require("./two.json") + " " + process.env.NODE_ENV;`,
      "node_modules/old/two.json": "2",
      "view.tsx":
        "/** @jsxRuntime classic */\n/** @jsx h */\nconst h = (tag: string) => tag; export default <b />;",
      "a.test.ts": body,
      "b.test.ts": body,
    });
    succeeds(await project.run(["run", "--browser", "--maxWorkers=1"]));
    contains(project.read("__snapshots__/a.test.ts.snap"), "hi\n</p>");
    contains(project.read("b.test.ts"), '"a": 1');
  },
);

check("every kind of failure reaches the report, at its original place", async () => {
  const run = await runFiles(
    {
      "a.test.ts": file(`enum E { A }\ntest("t", (): void => { expect(E.A).toBe(1); });`),
      "b.test.ts": file(`test("t", () => void Promise.reject(new Error("stray")));`),
      "c.test.ts": file(`import "node:fs"; test("t", () => {});`),
      "d.test.ts": file(`vi.mock("./a.test.ts"); test("t", () => {});`),
    },
    ["--browser", "--maxWorkers=1"],
  );
  exitsWithFailure(run);
  contains(
    run.output,
    "Files: 0 passed, 4 failed",
    "a.test.ts:3:",
    "stray",
    "node:fs",
    "Module mocks",
  );
});

check("a page that reloads or hangs fails its file", async () => {
  const files = {
    "e.test.ts": file(`test("t", () => new Promise(() => location.reload()));`),
    "f.test.ts": file(`test("spins", () => { for (;;); }, 50);`),
  };
  const run = await runFiles(files, ["--browser", "--maxWorkers=1"]);
  contains(run.output, "Files: 0 passed, 2 failed", "f.test.ts > spins");
});

section("The server");

check("the server wants its token, and keeps a page inside the project", async () => {
  const project = createProject({
    "secret.ts": "export default 1;",
    "app/a.test.ts": file(`test("t", async () => {
      expect(location.hostname).toBe("127.0.0.1");
      expect([(await fetch("/")).status, (await fetch("/", { credentials: "omit" })).status]).toEqual([200, 403]);
      await expect(import("../secret.ts")).rejects.toThrow("may not read");
      const outside = () => fetch("/@call", { method: "POST", body: JSON.stringify(["readSnapshot", "../secret.ts"]) });
      expect(await (await outside()).text()).not.toContain("export");
    });`),
    "app/b.test.ts": file(
      `test("t", () => expect("x").toMatchFileSnapshot("../secret.ts"));`,
    ),
  });
  const run = await project.run(["run", "--browser", "--root=app", "-u"]);
  contains(run.output, "1 passed, 1 failed", "may not write");
  same(project.read("secret.ts"), "export default 1;");
});
