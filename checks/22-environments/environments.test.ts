import { check, contains, same, section } from "../support/check.ts";
import {
  exitsWithFailure,
  loads,
  runFiles,
  succeedsQuietly,
  uses,
} from "../support/command.ts";

section("Choosing an environment");

check(
  "each file gets a new window, or none, as the config or its comment says",
  async () => {
    const dom = `${uses("test")} test("t", () => {
    ran([location.host, document.body.children.length, localStorage.length, "mark" in Element.prototype, window === globalThis]);
    document.body.append(document.createElement("p")); localStorage.setItem("a", "b"); Element.prototype.mark = 1;
  });`;
    const run = await runFiles(
      {
        "a.test.ts": dom,
        "b.test.ts": dom,
        "c.test.ts": `// @vitest-${"environment"} node\n${uses("test")} test("t", () => ran(typeof document));`,
        "d.test.ts": `// @vitest-${"environment"} mars\n${dom}`,
      },
      [
        "--maxWorkers=1",
        "--environment=jsdom",
        "--environmentOptions.jsdom.url=https://shop.test",
      ],
    );
    same(run.ran.sort(), [
      "shop.test,0,0,false,true",
      "shop.test,0,0,false,true",
      "undefined",
    ]);
    exitsWithFailure(run);
    contains(run.output, "mars");
  },
);

section("Opening a window");

check("an error in an event listener fails the run", async () => {
  const run = await runFiles(
    {
      "a.test.ts": `${uses("test")} test("t", () => {
        document.body.addEventListener("click", () => { throw new Error("lost click"); }, { signal: new AbortController().signal });
        document.body.click();
      });`,
    },
    ["--environment=jsdom"],
  );
  exitsWithFailure(run);
  contains(run.output, "lost click");
});

check("a form and a blob of the DOM can be sent in a Request", () =>
  loads(
    `const form = new FormData(); form.set("note", new File(["hi"], "a.txt"));
     const request = (body) => new Request("http://localhost/", { method: "POST", body });
     expect(await request(form).text()).toMatch(/a\\.txt.*hi/s);
     expect(await request(new Blob(["hi"])).text()).toBe("hi");
     const upload = new FormData(); upload.append("f", new File(["the content"], "f.txt"));
     expect(await request(upload).text()).toContain("the content");
     expect(URL.createObjectURL(new Blob([]))).toMatch(/^blob:/);`,
    {},
    ["--environment=jsdom"],
  ),
);

check("opening a window makes the runtime warn of nothing", async () => {
  const file = `${uses("test")} test("t", () => document.body.click());`;
  succeedsQuietly(await runFiles({ "a.test.ts": file }, ["--environment=jsdom"]));
});

section("Asserting on nodes");

check("nodes are compared, searched and printed by their markup", () =>
  loads(
    `const make = (html) => Object.assign(document.createElement("p"), { innerHTML: html });
     const p = make("<b>one</b>");
     expect(p).toEqual(make("<b>one</b>"));
     expect(() => expect(p).toEqual(make("<b>two</b>"))).toThrow("<b>two</b>");
     expect(document.body).not.toContain(p);
     expect(make("").appendChild(p).parentNode).toContain(p.firstChild);`,
    {},
    ["--environment=jsdom"],
  ),
);

check("a snapshot of an element shows its shadow root", async () => {
  const run = await runFiles(
    {
      "a.test.ts": `${uses("test, expect")} test("t", () => {
        const host = document.createElement("div");
        host.attachShadow({ mode: "open" }).innerHTML = "<b>in the shade</b>";
        expect(host).toMatchInlineSnapshot("<div />");
      });`,
    },
    ["--environment=jsdom"],
  );
  exitsWithFailure(run);
  contains(run.output, "#shadow-root", "1 failed");
});

section("What plugins expect");

check("a test can learn about itself, and its meta reaches the JSON report", async () => {
  const run = await runFiles(
    {
      "deep/a.test.ts": `${uses("describe, test, expect")} describe("s", { meta: { a: 1 } }, () => {
        test("t", ({ task }) => { task.meta.b = 2; ran([expect.getState().currentTestName, task.file.name]); });
        test("cycle", ({ task }) => { task.meta.self = task.meta; });
      });`,
    },
    ["--reporter=json"],
  );
  same(run.ran, ["s > t,deep/a.test.ts"]);
  const report = JSON.parse(run.stdout);
  same(
    [report.numPassedTests, report.testResults[0].assertionResults[0].meta],
    [2, { a: 1, b: 2 }],
  );
});

check("a task, its suite and its file have the members that Vitest gives them", () =>
  loads(`import { describe, afterAll } from "runlet";
    const counts = [];
    describe.each([1])("s", { meta: { a: 1 } }, () => {
      test("again", { retry: 1, repeats: 1 }, ({ task }) => {
        counts.push([task.result.retryCount, task.result.repeatCount]);
        expect(counts.length).toBeGreaterThan(1);
      });
      test.fails("fails", () => { throw 1; });
      test("leaves", ({ task, skip }) => { task.suite.tasks[3].mode = "skip"; skip("why"); });
      test("left out", () => { throw 1; });
      test.todo("later");
      afterAll(({}, { tasks, file, ...suite }) => {
        expect(counts).toEqual([[0, 0], [1, 0], [1, 1]]);
        expect(tasks.map(({ mode, result }) => result?.state ?? mode).join()).toBe("pass,pass,skip,skip,todo");
        expect(tasks[0]).toMatchObject({ retry: 1, each: undefined, timeout: 5000, id: file.id + "_0_0" });
        expect([tasks[1].fails, tasks[2].result.note]).toEqual([true, "why"]);
        expect(suite).toMatchObject({ fullName: "a.test.ts > s", each: true, meta: { a: 1 }, result: { state: "run" } });
        expect(file).toMatchObject({ type: "suite", name: "a.test.ts", id: expect.stringMatching(/^\\d+$/) });
        expect(file.tasks.map(({ name }) => name)).toEqual(["s", "loads"]);
      });
    });`),
);

check("chai has words for spies, and a plugin stays in its file", async () => {
  const file = `${uses("test, expect, vi, chai")} test("t", async () => {
    const spy = vi.fn(); spy(1);
    expect(spy).to.have.been.calledOnce.and.calledWith(1);
    expect(() => expect(spy).to.have.been.calledTwice).toThrow();
    await expect(Promise.reject(new Error("no"))).rejects.to.throw("no");
    ran("odd" in chai.Assertion.prototype);
    chai.use(({ Assertion }) => Assertion.addProperty("odd", () => {}));
  });`;
  const run = await runFiles({ "a.test.ts": file, "b.test.ts": file }, [
    "--maxWorkers=1",
  ]);
  same(run.ran, ["false", "false"]);
  succeedsQuietly(run);
});

check("a library can build a test function of its own", async () => {
  const run = await runFiles({
    "a.test.ts": `${uses("TestRunner, beforeEach")} const hook = () => {}; beforeEach(hook);
      const task = TestRunner.createTaskCollector(function (name, fn) {
        TestRunner.getCurrentSuite().task(name, { ...this, handler: () => fn(TestRunner.getCurrentTest()) });
      });
      task("one", ({ name, file }) => ran(name + " " + (TestRunner.getSuiteHooks(file).beforeEach[0] === hook)));
      const collector = TestRunner.getCurrentSuite();
      collector.task("made", { handler: ({ task }) => ran(task.meta.by) }).meta.by = collector.file.name;
      task.extend({}).skip("extended", () => ran("extended"));
      task.skip("two", () => ran("two"));
      task("three", () => { throw new Error("heard"); });`,
  });
  same(run.ran, ["one true", "a.test.ts"]);
  exitsWithFailure(run);
  contains(run.output, "heard");
});
