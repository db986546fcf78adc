import { describe, expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyDiff, sourceOf } from "../course/diff.ts";
import { checksOf, runChecks } from "../course/run-checks.ts";
import { BUN, findStage, lendPackages, ROOT } from "../course/stages.ts";
import { readTree } from "../course/tree.ts";
import { bun, course, makeFolder } from "./support.ts";

const first = findStage("00");
const firstSource = sourceOf(first).get("src/index.ts");
const runnerWith = (source) => makeFolder([["src/index.ts", source]]);

describe("course start", () => {
  test("copies the stage before, with the packages of both stages", () => {
    const folder = makeFolder();
    expect(course("start", "1", folder, "--no-install").code).toBe(0);
    expect(sourceOf({ folder })).toEqual(sourceOf(first));
    expect(readTree(folder).get("package.json")).toContain("ohash");
    expect(bun(["run", "example"], folder).output).toContain("4 total");
  });

  test("makes a skeleton that runs for 00, relative to where the user is", () => {
    const parent = makeFolder();
    bun(["tools/course.ts", "start", "00", "new one", "--no-install"], ROOT, {
      INIT_CWD: parent,
    });
    expect(bun(["run", "example"], join(parent, "new one")).code).toBe(0);
  });

  test("takes a folder that holds only what a file manager left there", () => {
    const litter = [".DS_Store", "Thumbs.db", "desktop.ini"].map((name) => [name, ""]);
    expect(course("start", "00", makeFolder(litter), "--no-install").code).toBe(0);
    const inUse = makeFolder([...litter, [".env", ""]]);
    expect(course("start", "00", inUse, "--no-install").code).toBe(1);
  });

  test.each([
    ["npm/11.0.0", "/lib/npm/bin/npm-cli.js", "npm run course -- check 00"],
    ["pnpm/12.0.0", "/bin/pnpm", "pnpm course check 00"],
    ["pnpm/12.0.0", "C:\\npm-cache\\_npx\\1\\pnpm.exe", "npx pnpm course check 00"],
  ])("from %s in %s, says to go on with %s", (agent, path, command) => {
    const folder = makeFolder();
    const { output } = bun(
      ["tools/course.ts", "start", "0", folder, "--no-install"],
      ROOT,
      {
        npm_config_user_agent: agent,
        npm_execpath: path,
      },
    );
    expect(output).toEndWith(`\n  ${command} "${folder}"\n`);
  });

  test("never overwrites", () => {
    const folder = runnerWith("// mine");
    expect(course("start", "02", folder)).toEqual({
      code: 1,
      output: expect.stringContaining("left alone"),
    });
    expect(readTree(folder)).toEqual(new Map([["src/index.ts", "// mine"]]));
  });
});

describe("course check", () => {
  test("passes a finished stage, once its packages are there", () => {
    const folder = makeFolder(readTree(findStage("01").folder));
    expect(course("check", "01", folder).output).toContain("npm install ohash");
    lendPackages(findStage("01"), folder);
    const { code, output } = course("check", "01", folder);
    expect(output).toMatch(/^✓ Step 1.*✓ Step 5.*✓ 00-basic/s);
    expect(code).toBe(0);
  });

  test("explains the first failure, and stops there", () => {
    const { code, output } = course(
      "check",
      "00",
      runnerWith(
        firstSource.replace("await fn()", "Promise.resolve(fn()).catch(() => {})"),
      ),
    );
    expect(output).toMatch(/✓ Step 1.*\n✗ Step 2.*\n· Step 3.*not run yet/);
    expect(output).toMatch(
      /Check +same\(order.*\n +Expected .*slow.*\n +Happened .*quick.*\n +Read +"Step 2: Run one test" in docs/,
    );
    expect(code).toBe(1);
  });

  test.each([
    ["a syntax error", "\nexport const = 1;", "index.ts:2"],
    ["an exit at import", "process.exit(0);", "exit code 0"],
    [
      "an exit half-way",
      firstSource.replace("await fn();", "process.exit(0);"),
      "exit code 0",
    ],
    [
      "a stray rejection",
      firstSource.replace(
        "await fn();",
        'await fn(); Promise.reject(new Error("stray"));',
      ),
      "stray",
    ],
  ])("%s is a failure, with its cause", (_, source, cause) => {
    expect(course("check", "00", runnerWith(source))).toEqual({
      code: 1,
      output: expect.stringContaining(cause),
    });
  });

  test("a rejection that nobody handles is laid at the check during which it came", async () => {
    const folder = runnerWith(
      firstSource.replace(
        "await fn();",
        'if (name === "slow") Promise.reject(new Error("stray")); await fn();',
      ),
    );
    const { failures } = await runChecks({ checks: checksOf(first), folder });
    expect(failures[0]).toMatchObject({
      name: "an async test ends before the next one starts",
      section: "Step 2: Run one test",
      happened: expect.stringMatching(/^Nothing caught or handled this:\nerror: stray/),
    });
  });

  test("an endless loop is stopped", async () => {
    const folder = runnerWith(firstSource.replace("await fn();", "for (;;);"));
    const { failures } = await runChecks({
      checks: checksOf(first),
      folder,
      patience: 500,
    });
    expect(failures[0].happened).toContain("endless loop");
  });

  test("--only runs that stage's checks alone, and claims no more", () => {
    const { code, output } = course("check", "02", findStage("02").folder, "--only");
    expect(output.match(/^[✓✗·] .*?\d\d-\S+/gm)).toEqual(["✓ The rest of 02-matchers"]);
    expect(output).toEndWith("Those of earlier stages were not run.\n");
    expect(code).toBe(0);
    expect(course("check", "02", first.folder, "--only")).toEqual({
      code: 1,
      output: expect.stringMatching(/^✗ Step 1/),
    });
  });

  test("--exercise adds that exercise's check", () => {
    expect(course("check", "00", first.folder, "--exercise", "1")).toEqual({
      code: 1,
      output: expect.stringContaining("✗ exercise 1"),
    });
  });

  test("--watch checks again after a save", async () => {
    const folder = runnerWith("export {};");
    const child = Bun.spawn([BUN, "tools/course.ts", "check", "00", folder, "--watch"], {
      cwd: ROOT,
      timeout: 60_000,
    });
    let output = "";
    for await (const chunk of child.stdout) {
      output += Buffer.from(chunk);
      if (output.includes("works.")) break;
      if (output.endsWith("stops.\n"))
        writeFileSync(join(folder, "src/index.ts"), firstSource);
    }
    child.kill();
    expect(output).toMatch(/✗ Step 1.*✓ Step 1.*works/s);
  });
});

describe("course diff", () => {
  test("prints a patch that turns the stage before into the stage", () => {
    const { output } = course("diff", "02");
    expect(applyDiff(sourceOf(findStage("01")), output)).toEqual(
      sourceOf(findStage("02")),
    );
  });

  test("takes no notice of what a file manager left", () => {
    const folder = makeFolder([...sourceOf(first), ["src/Thumbs.db", "x"]]);
    expect(course("diff", "00", folder).output).toStartWith("No difference");
  });

  test("shows how a folder differs, whatever its line ends", () => {
    const saved = `\uFEFF${firstSource.replaceAll("\n", "\r\n")}`;
    expect(course("diff", "00", runnerWith(saved)).output).toStartWith("No difference");
    expect(course("diff", "00", runnerWith(`${saved}// mine\r\n`)).output).toEndWith(
      "+// mine\n",
    );
  });
});

test.each([
  [["check", "77"], 'no stage "77"'],
  [["check"], "needs a stage number"],
  [["chek", "01"], '"chek"'],
  [["diff", "01", "--watch"], "--watch"],
  [["check", "01", "--fast"], "--fast"],
  [["check", "01", "my", "runner"], "quotes"],
  [["check", "01", "no-such-folder"], "npm run course -- next 01"],
  [["check", "00", first.folder, "--exercise=9"], "exercise 9"],
])("%j is refused, with the reason", (args, reason) => {
  expect(course(...args)).toEqual({ code: 1, output: expect.stringContaining(reason) });
});

test("a check that this machine cannot run is named, and is not counted", () => {
  // One of this stage's checks needs Windows and one macOS, so no machine runs both.
  const args = ["tools/course.ts", "check", "27", findStage("27").folder, "--only"];
  const { output } = bun(args, undefined, { RUNLET_BROWSER: "absent" });
  const notRun = output.match(/Not run here: Chrome .* It needs the install folders/g);
  expect(output).toContain(`${6 - notRun.length} of ${6 - notRun.length}`);
});

test.each([
  [
    "a claim",
    "for (const n of [1, 2]) holds({ n }, (it) => it.toEqual({ n: 1 }));",
    "expect({ n: 2 }).toEqual({ n: 1 })",
  ],
  [
    "a command",
    'succeeds(await runFiles({ "a.test.ts": "throw 1;" }, ["a b", "a"]));',
    '$ runlet run "a b" a\na.test.ts:\n  throw 1;',
  ],
  ["any other check", "const n = 1;\n  same(n, 2);", "const n = 1;"],
])("the failure of %s shows its input", async (_, code, input) => {
  const from = (name) => JSON.stringify(join(ROOT, "checks", "support", name));
  const text = `import { check, same } from ${from("check.ts")};
import { holds } from ${from("claims.ts")};
import { runFiles, succeeds } from ${from("command.ts")};
check("it", async () => {\n  ${code}\n});`;
  const root = makeFolder([["checks/a.test.ts", text]]);
  const { failures } = await runChecks({
    root,
    checks: "checks",
    folder: findStage("06").folder,
  });
  expect(failures.map((failure) => failure.input)).toEqual([input]);
});
