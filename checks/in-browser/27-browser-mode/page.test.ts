import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check } from "../../support/browser.ts";
import { contains, same, section } from "../../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
} from "../../support/command.ts";

const file = (body) => `import { expect, test, vi } from "vitest";\n${body}`;

section("Also in this stage");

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
    });
    test("only the real process.env is redirected", () => {
      expect([" process.env.A", /a process.env/.source].join()).not.toMatch(/runlet/);
      expect(((process) => process.env.A)({ env: { A: 1 } })).toBe(1);
    });
    test("the server wants its token", async () => {
      expect((await fetch(location.href, { credentials: "omit" })).status).toBe(403);
    });`);
    const project = createProject({
      "node_modules/old/index.js": `exports.twice = (n) => n * require("./two.json") + " " + process.env.NODE_ENV;`,
      "node_modules/old/two.json": "2",
      "view.tsx":
        "/** @jsxRuntime classic */\n/** @jsx h */\nconst h = (tag: string) => tag; export default <b />;",
      "a.test.ts": body,
      "b.test.ts": body,
    });
    succeeds(
      await project.run(["run", "--browser", "--maxWorkers=1", "--testTimeout=0"]),
    );
    contains(project.read("__snapshots__/a.test.ts.snap"), "hi\n</p>");
    contains(project.read("b.test.ts"), '"a": 1');
  },
);

check("every kind of failure reaches the report, at its original place", async () => {
  const run = await runFiles(
    {
      "a.test.ts": file(`enum E { A }\ntest("t", (): void => { expect(E.A).toBe(1); });
        test("Node", () => import("node:fs"));
        test("mocks", () => vi.doMock("./b.test.ts"));`),
      "b.test.ts": file(`test("t", () => {
        document.open();
        Promise.reject(new Error("str" + "ay"));
        document.close();
        document.write("<script>throw new Error('writ' + 'ten')</" + "script>");
      });`),
    },
    ["--browser", "--maxWorkers=1"],
  );
  exitsWithFailure(run);
  contains(
    run.output,
    "Files: 0 passed, 2 failed",
    "a.test.ts:3:",
    "stray",
    "written",
    /Error: .*node:fs/,
    /> mocks\n.*not supported/,
  );
});

check("a slow import only times out, and a reload fails the file", async () => {
  const files = {
    "slow.js": "for (const end = Date.now() + 250; Date.now() < end; );",
    "large.js": Array.from({ length: 12 }, (_, n) => `import "./slow.js?${n}";`).join(""),
    // The second test runs only if the first is not taken for an endless loop.
    "a.test.ts": file(`test("is slow", () => import("./large.js"), 50);
      test("leaves", () => { location.reload(); });`),
  };
  contains((await runFiles(files, ["--browser"])).output, "> is slow", /Error: .*leaves/);
});

check("a page that hangs fails its file, and leaves no profile", async () => {
  const files = { "a.test.ts": file(`test("spins", () => { for (;;); }, 50);`) };
  // Short, since the browser keeps a socket there.
  const TMPDIR = mkdtempSync(join(tmpdir(), "t-"));
  const run = await runFiles(files, ["--browser"], { env: { TMPDIR } });
  const left = readdirSync(TMPDIR).filter((name) => /profile/.test(name));
  rmSync(TMPDIR, { recursive: true });
  exitsWithFailure(run);
  contains(run.output, "a.test.ts > spins");
  same(left, []);
});
