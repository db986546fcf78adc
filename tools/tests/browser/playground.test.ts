import { expect, test } from "bun:test";
import { findStage } from "../../course/stages.ts";
import { readTree } from "../../course/tree.ts";
import { chapter, dist, newPage, openPlayground, site, visit } from "./support.ts";

const read = (number, path) => readTree(findStage(number).folder).get(path);
const script = (body) =>
  `import { runTests, test } from "../src/index.ts";\n${body}\nawait runTests();\n`;
const testFile = (body) => `import { expect, test } from "runlet";\n${body}\n`;

async function open(number) {
  const { page } = await newPage();
  return { page, ...(await openPlayground(page, number)) };
}

test("the editor and the runner are fetched only when they are wanted", async () => {
  const { page, requests } = await newPage();
  const fetched = async (mark) => {
    const scripts = requests.filter((url) => url.endsWith(".js"));
    const texts = scripts.map((url) =>
      Bun.file(`${dist}/${url.slice(site.length)}`).text(),
    );
    return (await Promise.all(texts)).some((text) => text.includes(mark));
  };
  await visit(page, chapter("01"));
  await page.locator(".playground").scrollIntoViewIfNeeded();
  await page.waitForLoadState("networkidle");
  expect(await fetched("cm-scroller")).toBe(false);
  expect(requests.filter((url) => url.includes("/data/"))).toEqual([]);

  const { run } = await openPlayground(page, "01");
  expect([await fetched("cm-scroller"), await fetched("keepUnusedImports")]).toEqual([
    true,
    false,
  ]);
  await run();
  expect(await fetched("keepUnusedImports")).toBe(true);
});

test("run a test, break it and mend it", async () => {
  const { write, run, result } = await open("01");
  const withSum = (sum) =>
    script(`import { expect } from "../src/index.ts";
      test("adds", () => expect(1 + 1).toBe(${sum}));`);
  expect((await run()).tone).toBe("pass");

  await write("example/cart.test.ts", withSum(3));
  expect(await result()).toMatchObject({
    tone: "plain",
    verdict: "Edited since the last run.",
  });
  // This script sets no exit code, and still it must not look like a pass.
  expect(await run()).toMatchObject({
    tone: "fail",
    output: expect.stringContaining("Expected 3 but received 2"),
  });

  await write("example/cart.test.ts", withSum(2));
  expect(await run()).toMatchObject({
    tone: "pass",
    output: expect.stringContaining("✓ adds"),
  });
});

test("an edit to the stage's source runs, and the stage's checks notice", async () => {
  const { write, run, press } = await open("00");
  expect((await press("Check the stage")).tone).toBe("pass");
  await write(
    "src/index.ts",
    read("00", "src/index.ts").replace("await fn()", "fn()").replace("Tests:", "Total:"),
  );
  expect((await run()).output).toContain("Total: 3 passed");
  expect(await press("Check the stage")).toMatchObject({
    tone: "fail",
    output: expect.stringContaining("First failure"),
  });
});

test("an endless loop is stopped, and the next run works", async () => {
  const { write, run, press, button } = await open("00");
  await write("example/slug.test.ts", script('console.log("before"); for (;;);'));
  expect(await run()).toEqual({
    tone: "fail",
    verdict: expect.stringContaining("endless loop"),
    output: "before",
  });

  await write("example/slug.test.ts", script('for (;;) console.log("again");'));
  expect((await run()).verdict).toContain("too much");

  await write("example/slug.test.ts", script("setInterval(() => {}, 10);"));
  await button("Run").click();
  expect(await press("Stop")).toMatchObject({
    tone: "fail",
    verdict: "Stopped. You stopped it.",
  });

  await write("example/slug.test.ts", script('test("ends", () => {});'));
  expect((await run()).tone).toBe("pass");
});

test("a syntax error is shown with its file and line, and leads there", async () => {
  const { root, write, run, field, button } = await open("01");
  await write("src/expect.ts", "export const a = 1;\n\nconst b: number = ;\n");
  await field("File").selectOption("example/cart.ts");
  expect(await run()).toMatchObject({
    tone: "fail",
    output: expect.stringMatching(/SyntaxError.*\n.*src\/expect\.ts:3:19/),
  });
  await button("Syntax error in src/expect.ts, line 3").click();
  await field("Source of src/expect.ts").waitFor();
  expect(await root.locator(".cm-activeLine").textContent()).toBe("const b: number = ;");
});

test("output keeps its colours, and is never taken for HTML", async () => {
  const { root, write, run } = await open("07");
  const markup = "<img src=x onerror=alert(1)><b>bold</b>";
  await write(
    "example/invoice.test.ts",
    testFile(`test("${markup}", () => expect(1).toBe(2));`),
  );
  const { output } = await run();
  expect(output).toContain(markup);
  expect(output).not.toContain("\x1b");
  expect(await root.locator(".playground-output :not(span)").count()).toBe(0);
  const failure = root.locator(".playground-output .ansi-red").first();
  const colour = await failure.evaluate((span) => getComputedStyle(span).color);
  const [red, green] = colour.match(/\d+/g).map(Number);
  expect(red).toBeGreaterThan(green * 2);
});

test("failures that no try block sees are not lost", async () => {
  const { write, run } = await open("06");
  const bodies = {
    "Unhandled rejection": 'test("t", () => void Promise.reject(new Error("lost")));',
    "Uncaught exception": `test("t", () => new Promise((done) => {
      setTimeout(() => { throw new Error("lost"); }); setTimeout(done, 20); }));`,
    "process.exit(0) was called": 'test("t", () => process.exit(0));',
    "nothing can settle": "await new Promise(() => {});",
  };
  for (const [message, body] of Object.entries(bodies)) {
    await write("example/duration.test.ts", testFile(body));
    expect(await run()).toMatchObject({
      tone: "fail",
      output: expect.stringContaining(message),
    });
  }
});

test("a check that leaves early, or a solution that breaks the stage, is no pass", async () => {
  const { write, press } = await open("00");
  const source = read("00", "src/index.ts");
  await write("src/index.ts", `${source}\nprocess.exit(0);`);
  expect((await press("Check exercise 1")).tone).toBe("fail");

  const timed = source.replace(
    "results.push(result)",
    "results.push({ ...result, duration: 99 })",
  );
  await write("src/index.ts", timed.replace("Tests:", "Total:"));
  expect(await press("Check exercise 1")).toMatchObject({
    tone: "fail",
    output: expect.stringMatching(/✓ exercise 1.*\n✗ the stages/),
  });
});

test("a run writes snapshots into the reader's files", async () => {
  const { write, run, editor, field } = await open("12");
  const body =
    'test("t", () => { expect(6 * 7).toMatchInlineSnapshot(); expect("x").toMatchSnapshot(); });';
  await write("example/wrap.test.ts", testFile(body));
  expect((await run()).tone).toBe("pass");
  expect(await editor.textContent()).toContain("toMatchInlineSnapshot(`42`)");
  await field("File").selectOption("example/__snapshots__/wrap.test.ts.snap");
  expect(await editor.textContent()).toContain('exports[`t 2`] = `"x"`;');
});

test("edits survive a reload, stay in their chapter, and can be reset", async () => {
  const { page, write, run, button, editor, field } = await open("01");
  await write("src/extra.ts", 'console.log("from a new file");');
  await write("example/cart.ts", "// gone");
  await write("example/cart.test.ts", 'import "../src/extra.ts";');

  await openPlayground(page, "00");
  expect(await field("File").textContent()).not.toContain("edited");
  await openPlayground(page, "01");
  expect(await run()).toMatchObject({ tone: "plain", output: "from a new file" });

  await button("Reset file").click();
  expect(await editor.textContent()).toContain("runTests");
  expect((await run()).output).toContain("has no export named");

  await field("File").selectOption("src/extra.ts");
  await button("Reset all").click();
  await field("Source of example/cart.test.ts").waitFor();
  await openPlayground(page, "01");
  expect(await field("File").textContent()).not.toMatch(/edited|extra/);
  expect((await run()).tone).toBe("pass");
});

test("it works from the keyboard, and the editor does not trap the focus", async () => {
  const { page } = await newPage();
  await visit(page, chapter("01"));
  const focused = () =>
    page.evaluate(
      () => document.activeElement.ariaLabel ?? document.activeElement.innerText,
    );
  const after = async (key) => (await page.keyboard.press(key), focused());

  await page.locator(".playground button").press("Enter");
  await page.locator(".cm-content:focus").waitFor();
  await page.keyboard.type('console.log("typed" + "/");');
  await page.keyboard.press("ControlOrMeta+Enter");
  await page.locator('.playground [data-tone="pass"]').waitFor();
  expect(await page.locator(".playground-output").textContent()).toStartWith("typed/");

  expect(await after("Shift+Tab")).toBe("Reset all");
  expect(await after("Tab")).toBe("Source of example/cart.test.ts");
  expect(await after("Tab")).toBe("Command");
  expect(await after("Tab")).toBe("Run");
});
