import { check } from "../../support/browser.ts";
import { contains, lacks, section } from "../../support/check.ts";
import { exitsWithFailure, runFiles, succeeds } from "../../support/command.ts";

const file = (body) => `import { expect, test, vi } from "vitest";\n${body}`;

section("Step 4: Call the worker");

check(
  "a call brings back a value or an error, whatever the test has mocked",
  async () => {
    const body = file(`test("t", async ({ task }) => {
    task.meta.size = 1n;
    for (const name of ["open", "send"]) vi.spyOn(XMLHttpRequest.prototype, name).mockImplementation(() => {});
    const parse = vi.spyOn(JSON, "parse");
    const error = await import("./absent.ts").catch((thrown) => thrown);
    expect(parse).not.toHaveBeenCalled();
    expect(error).toBeInstanceOf(Error);
    expect([error.message, error.code]).toEqual([expect.stringContaining("absent.ts"), "ERR_MODULE_NOT_FOUND"]);
    expect(1).toMatchSnapshot();
  });`);
    succeeds(await runFiles({ "a.test.ts": body }, ["--browser", "--testTimeout=0"]));
  },
);

section("Step 5: Evaluate a module");

check("imports are linked, and a failure names the source", async () => {
  const files = {
    "node_modules/both/package.json": `{ "exports": { "import": "./new.mjs", "default": "./old.js" } }`,
    "node_modules/both/new.mjs": "export default 2;",
    "lib/hen.ts": `import { egg } from "./egg.ts"; export const hen = () => egg;`,
    "lib/egg.ts": `import "./hen.ts"; export const egg = 1; // the last line`,
    "a.test.ts": file(`import { hen } from "./lib/hen.ts"; import two from "both";
      test("links", async () => {
        const { egg } = await import("./lib/egg.ts");
        const again = await import({ toString: () => "vitest" });
        expect([hen(), egg, two, again.test === test]).toEqual([1, 1, 2, true]);
      });
      test("fails", (): void => { throw new Error("here"); });`),
  };
  const run = await runFiles(files, ["--browser", "--testTimeout=0"]);
  contains(run.output, "Tests: 1 passed, 1 failed", "a.test.ts:8:");
});

section("Step 6: Catch what escapes");

check("uncaught errors and a reload fail the file, and nothing else does", async () => {
  const body = file(`const tick = () => new Promise((resolve) => setTimeout(resolve, 20));
    test("errors", async () => {
      setTimeout(() => { throw new RangeError("thr" + "own"); });
      Promise.reject(new Error("str" + "ay"));
      dispatchEvent(new ErrorEvent("error", { message: "ba" + "re" }));
      const handled = new ErrorEvent("error", { error: new Error("hand" + "led"), cancelable: true });
      handled.preventDefault();
      dispatchEvent(handled);
      await tick();
    });
    test("pretends", async () => { dispatchEvent(new Event("beforeunload")); await tick(); });
    test("leaves", async () => { location.reload(); await tick(); });
    test("is still here", tick);`);
  const run = await runFiles({ "a.test.ts": body }, ["--browser", "--testTimeout=0"]);
  exitsWithFailure(run);
  contains(
    run.output,
    "Tests: 4 passed",
    "RangeError: Uncaught exception: thrown",
    "Unhandled rejection: stray",
    /Uncaught exception: .*bare/,
    /Error: .*leaves/,
  );
  lacks(run.output, "exception: handled", /Error: .*pretends/);
});
