import { check, contains, lacks, same, section } from "../support/check.ts";
import {
  exitsWithFailure,
  loads,
  runFiles,
  succeeds,
  succeedsQuietly,
  uses,
} from "../support/command.ts";

const JSDOM = ["--environment=jsdom"];
/** In two parts, so that no runner takes it for a comment of this file. */
const ASK = "// @vitest-" + "environment";
const notes = (value) => `${uses("test")} test("t", () => ran(${value}));`;

/** Stands in for happy-dom, whose windows share classes that it does not all name. */
const HAPPY_DOM = `class TokenList {} class Headers {} class Exported {}
  exports.Exported = Exported;
  exports.GlobalWindow = class {
    Headers = Headers; exported = new Exported(); happyDOM = { close() {} }; matchMedia() {}
    document = { body: { classList: new TokenList(), getClientRects() {} } };
    constructor({ url }) { this.location = new URL(url); }
  };`;
const FAKE = { "node_modules/happy-dom/index.js": HAPPY_DOM };

section("Step 1: Choose the environment");

check("a file's comments win over the config, which wins over the default", async () => {
  const where = notes(`import.meta.url.at(-9) + " " + globalThis.location?.host`);
  const environmentOptions = {
    jsdom: { url: "https://jsdom.test", referrer: "https://config.test" },
    happyDOM: { url: "https://happy.test" },
  };
  const run = await runFiles(
    {
      ...FAKE,
      "runlet.config.ts": `export default ${JSON.stringify({ test: { environment: "jsdom", environmentOptions } })};`,
      "a.test.ts": where,
      "b.test.ts": `${ASK} node\n${ASK}-options {not read}\n${where}`,
      "c.test.ts": `${ASK} happy-dom\n${where}`,
      "d.test.ts": `${ASK}-options {"url": "https://own.test"}\n${notes(`"d " + location.host + document.referrer`)}`,
      "e.test.ts": `${ASK} mars\n${where}`,
      "f.test.ts": `${ASK}-options {url: 1}\n${where}`,
    },
    ["--maxWorkers=1"],
  );
  same(run.ran.sort(), ["a jsdom.test", "b undefined", "c happy.test", "d own.test"]);
  exitsWithFailure(run);
  contains(run.output, '"mars"', "{url: 1} are not JSON");
});

check("with no config, a file has no DOM unless it asks for one", async () => {
  const run = await runFiles(
    {
      ...FAKE,
      "a.test.ts": notes("typeof document"),
      "b.test.ts": `${ASK} happy-dom\n${notes("location.host")}`,
    },
    ["--maxWorkers=1"],
  );
  same(run.ran.sort(), ["localhost:3000", "undefined"]);
});

section("Step 2: Define globals for a while");

check("globals can be replaced, and afterwards all are as they were", async () => {
  const project = {
    // Makes a getter before the window opens, as Node does for many of its globals.
    "node_modules/happy-dom/index.js": `${HAPPY_DOM}
      Object.defineProperty(globalThis, "Headers", { get: () => "the runtime's", configurable: true });`,
    "a.test.ts": `${uses("test")} test("t", () => {
      const describe = (name) => Object.getOwnPropertyDescriptor(globalThis, name);
      ran([typeof document, typeof Headers, describe("document").configurable]);
      process.on("beforeExit", () => ran(["document" in globalThis, Headers, typeof describe("Headers").get]));
    });`,
  };
  const run = await runFiles(project, ["--environment=happy-dom"]);
  same(run.ran, ["object,function,true", "false,the runtime's,function"]);
});

section("Step 3: Mirror one property");

check("a global reads and writes the window, and binds only its methods", () =>
  loads(
    `const real = jsdom.window;
     expect(innerWidth).toBe(1024);
     real.innerWidth = 500;
     expect(innerWidth, "a value is read afresh").toBe(500);
     window.innerHeight = 300;
     expect([innerHeight, real.innerHeight], "an assignment reaches the window").toEqual([300, 300]);
     expect(window.dispatchEvent(new Event("resize")), "a method gets the real window").toBe(true);
     for (const name of ["getComputedStyle", "dispatchEvent"])
       expect(globalThis[name], name + " is bound once").toBe(globalThis[name]);
     expect(Node, "a class is not bound").toBe(real.Node);
     const fake = () => {};
     window.scrollTo = fake;
     expect(scrollTo, "an assigned function is not bound").toBe(fake);
     window.localStorage = undefined;
     expect(localStorage, "a value that the window refuses is kept").toBe(undefined);`,
    {},
    JSDOM,
  ),
);

section("Step 4: Mirror the window");

check(
  "the runtime's globals win, but for the overrides, and window is the global object",
  () =>
    loads(
      `expect(document).toBe(jsdom.window.document);
     expect([] instanceof Array, "Array is the runtime's").toBe(true);
     expect(Event, "Event is an override").toBe(jsdom.window.Event);
     for (const name of ["window", "self", "top", "parent"]) expect(globalThis[name] === globalThis, name).toBe(true);
     for (const name of ["window", "self", "top", "parent", "jsdom", "URL"])
       expect(Object.getOwnPropertyDescriptor(globalThis, name), name).toMatchObject({ writable: true, enumerable: true });
     expect(document.defaultView === globalThis, "defaultView").toBe(true);
     expect(Object.getOwnPropertyDescriptor(document, "defaultView").configurable).toBe(true);`,
      {},
      JSDOM,
    ),
);

check("exposeWindow returns the way to take the globals off", async () => {
  const file = `${uses("test")} test("t", () => void process.on("beforeExit", () => ran(typeof document)));`;
  const run = await runFiles({ ...FAKE, "a.test.ts": file }, ["--environment=happy-dom"]);
  same(run.ran.at(-1), "undefined");
});

section("Step 5: Hear what a listener throws");

check(
  "an error in an event listener fails the run, unless a test listens for it",
  async () => {
    const run = await runFiles(
      {
        "a.test.ts": `${uses("test")} test("t", () => {
        const fail = (text) => {
          const button = document.createElement("button");
          button.addEventListener("click", () => { throw new Error("<" + text + ">"); }, { signal: new AbortController().signal });
          document.body.appendChild(button).click();
        };
        jsdom.virtualConsole.removeAllListeners("jsdomError");
        const heard = ({ error }) => ran(error.message);
        window.dispatchEvent(new Event("error"));
        window.addEventListener("resize", () => ran("resized"), { once: true });
        for (const _ of [1, 2]) window.dispatchEvent(new Event("resize"));
        fail("before");
        window.addEventListener("error", heard);
        window.addEventListener("error", heard);
        window.removeEventListener("error", () => {});
        window.removeEventListener("click", heard);
        fail("expected");
        window.removeEventListener("error", heard);
        fail("after");
      });`,
      },
      JSDOM,
    );
    same(run.ran, ["resized", "<expected>"]);
    exitsWithFailure(run);
    contains(run.output, "<before>", "<after>");
    lacks(run.output, "<expected>");
    same(run.output.match(/Uncaught exception/g)?.length, 2);
  },
);

check("a listener that the DOM has dropped no longer hides errors", async () => {
  const run = await runFiles(
    {
      "a.test.ts": `${uses("test")} test("t", () => {
        const fail = (text) => {
          const button = document.createElement("button");
          button.addEventListener("click", () => { throw new Error("<" + text + ">"); });
          document.body.appendChild(button).click();
        };
        jsdom.virtualConsole.removeAllListeners("jsdomError");
        window.addEventListener("error", () => {}, { once: true });
        fail("expected once");
        fail("after once");
        const controller = new AbortController();
        window.addEventListener("error", () => {}, { signal: controller.signal });
        fail("expected with a signal");
        controller.abort();
        fail("after the abort");
      });`,
    },
    JSDOM,
  );
  exitsWithFailure(run);
  contains(run.output, "<after once>", "<after the abort>");
  same(run.output.match(/Uncaught exception/g)?.length, 2);
});

section("Also in this stage");

check("a file's conditions follow its environment", async () => {
  const text = `import which from "#lib"; ${notes("typeof document + which")}`;
  const files = {
    ...FAKE,
    "package.json": `{ "imports": { "#lib": { "web": "./web.js", "server": "./server.js" } } }`,
    "web.js": `export default " web";`,
    "server.js": `export default " server";`,
    "vite.config.ts": `export default { resolve: { conditions: ["web"] }, ssr: { resolve: { conditions: ["server"] } } };`,
    "a.test.ts": text,
    "b.test.ts": `${ASK} happy-dom\n${text}`,
  };
  const { ran } = await runFiles(files, ["--maxWorkers=1"]);
  same(ran.sort(), ["object web", "undefined server"]);
});

check("each file gets a new window, and no change to a shared class", async () => {
  const marks = (objects) => `${uses("test")} test("t", () => {
    const prototypes = (${objects}).map(Object.getPrototypeOf);
    ran(prototypes.map((each) => "mark" in each));
    for (const each of prototypes) each.mark = 1;
  });`;
  const jsdom = `${ASK} jsdom\n${marks(`[document.body, document.body.style, document.styleSheets[0].cssRules[0]]`)}
    ran([document.body.children.length, localStorage.length]);
    document.body.innerHTML = "<style>@keyframes k { from { top: 0 } }</style>"; localStorage.setItem("a", "b");`;
  const happy = `${ASK} happy-dom\n${marks("[document.body.classList, new Headers(), exported]")}`;
  const run = await runFiles(
    {
      ...FAKE,
      "a.test.ts": jsdom,
      "b.test.ts": jsdom,
      "c.test.ts": happy,
      "d.test.ts": happy,
    },
    ["--maxWorkers=1"],
  );
  same(run.ran.sort(), ["0,0", "0,0", ...Array(4).fill("false,false,false")]);
});

check(
  "with no isolation, a window lasts as long as the modules that hold it",
  async () => {
    const file = (
      comment,
      size,
    ) => `${comment}\n${uses("test")} import page from "./page.ts";
    test("t", () => ran([page.document === globalThis.document, globalThis.location?.host, ++page.uses]));
    // ${"The largest file runs first. ".repeat(size * 9)}`;
    const other = `${ASK}-options {"url": "https://other.test"}`;
    const run = await runFiles(
      {
        ...FAKE,
        "page.ts": "export default { document: globalThis.document, uses: 0 };",
        "a.test.ts": file("", 4),
        "b.test.ts": file(`${ASK} node`, 3),
        "c.test.ts": file(other, 2),
        "d.test.ts": file("", 1),
      },
      ["--environment=happy-dom", "--no-isolate", "--maxWorkers=1"],
    );
    succeeds(run);
    same(run.ran.sort(), [
      "true,,1",
      "true,localhost:3000,1",
      "true,localhost:3000,2",
      "true,other.test,1",
    ]);
  },
);

check("the globals are those that DOM code expects", () =>
  loads(
    `expect([typeof matchMedia, CSS, typeof _virtualConsole]).toEqual(["undefined", undefined, "object"]);
     const reader = new FileReader();
     await new Promise((resolve) => { reader.onload = resolve; reader.readAsArrayBuffer(new Blob(["hi"])); });
     expect(reader.result).toBeInstanceOf(ArrayBuffer);
     const heard = vi.fn();
     window.addEventListener("ping", heard);
     document.body.dispatchEvent(new Event("ping", { bubbles: true }));
     expect(heard).toHaveBeenCalled();`,
    {},
    JSDOM,
  ),
);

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

check("a custom matcher finds the state of its test on this", async () => {
  const run = await runFiles(
    {
      "a.test.ts": `${uses("test, expect")} expect.extend({ toPeek() {
        const { currentTestName, testPath, environment, snapshotState, assertionCalls, soft, poll } = this;
        ran([currentTestName, testPath.slice(-9), environment, snapshotState._updateSnapshot, assertionCalls, soft, poll]);
        return { pass: true };
      } });
      test("t", async () => {
        expect.soft(1).toPeek();
        expect.setState({ assertionCalls: 5 });
        await expect.poll(() => 1).toPeek();
      });`,
    },
    ["-u"],
  );
  same(run.ran, ["t,a.test.ts,node,all,1,true,", "t,a.test.ts,node,all,6,,true"]);
});

check("chai has words for spies, and a plugin stays in its file", async () => {
  const file = `${uses("test, expect, vi, chai")} test("t", async () => {
    const spy = vi.fn(); spy(1);
    expect(spy).to.have.been.calledOnce.and.calledWith(1);
    expect(() => expect(spy).to.have.been.calledTwice).toThrow();
    await expect(Promise.reject(new Error("no"))).rejects.to.throw("no");
    ran(["odd" in chai.Assertion.prototype, chai.config.truncateThreshold, process.pid]);
    chai.use(({ Assertion }) => Assertion.addProperty("odd", () => {}));
    chai.config.truncateThreshold = 0;
    expect(1).to.be.odd;
    expect(spy).to.have.been.calledOnce;
  });`;
  const run = await runFiles({ "a.test.ts": file, "b.test.ts": file }, [
    "--maxWorkers=1",
  ]);
  contains(run.ran[0], /^false,40,/);
  same(run.ran[1], run.ran[0]);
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

check("a library's matcher can show a difference deep inside a value", async () => {
  const run = await runFiles({
    "a.test.ts": `${uses("test, expect")}
      const rows = (odd) => Array.from({ length: 200 }, (_, id) => ({ id, tag: id === 150 ? odd : "" }));
      expect.extend({ toShow() {
        const { diff, printDiffOrStringify, matcherHint } = this.utils;
        const marked = (text) => text.split("\\n").filter((line) => /^[-+]/.test(line)).slice(2).join().replaceAll(" ", "");
        ran(marked(diff(rows("old"), rows("new"))));
        ran(marked(printDiffOrStringify("a\\na\\nb", "a\\nb")));
        ran(matcherHint("toShow", "it", "x", { isNot: true, promise: "resolves", secondArgument: "y", comment: "why" }));
        return { pass: true, message: () => "" };
      } });
      test("t", () => expect(0).toShow());`,
  });
  same(run.ran, [
    '-tag:"old",,+tag:"new",',
    "+a",
    "expect(it).resolves.not.toShow(x, y) // why",
  ]);
});

check("two promises are equal only if they are fulfilled with the same primitive", () =>
  loads(`const of = (value) => Promise.resolve(value);
    const long = "a".repeat(20000);
    for (const value of ["done", "", "it's \\"\\n", long, -1.5, 1n, false, undefined])
      expect(of(value)).toEqual(of(value));
    const pairs = [[1, "1"], [0, -0], ["a', b", "a', c"], [long + 1, long + 2], [{ a: 1 }, { a: 2 }], [Symbol(), Symbol()]];
    for (const [a, b] of pairs) expect(of(a)).not.toEqual(of(b));
    expect(new Promise(() => {})).not.toEqual(new Promise(() => {}));
    expect(Object.assign(of(1), { id: 1 })).not.toEqual(of(1));`),
);
