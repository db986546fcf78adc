import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BUN, ROOT } from "../course/stages.ts";
import { writeTree } from "../course/tree.ts";
import { reader, says } from "./small-reader.ts";
import { plainEnv } from "./support.ts";

describe("check", () => {
  test("a blank step fails, and says where to write", () => {
    expect(reader("00").run("check", "00", "--step=2")).toEqual(
      says(1, /not written yet.*label +src\/index.ts:6/s),
    );
  });

  test("the course's answers stand in for other blanks, in a copy", () => {
    const { write, edit, run, read } = reader("01");
    write("shout", "return `${text.toUpperCase()}!`;");
    // An editor removes an import that nothing uses yet.
    edit((text) => text.replace(/import { twice.*\n/, ""));
    const before = read();
    expect(run("check", "01", "--step=1")).toEqual(
      says(0, /^✓ Step 1: Exclaim +1 of 1\n.*--step 2/s),
    );
    expect(run("check", "00").code).toBe(0);
    expect(read()).toBe(before);
  });

  test("an earlier blank is named", () => {
    const { solve, run } = reader("00");
    solve("00", 2);
    expect(run("check", "00", "--step=2")).toEqual(says(0, "Step 1 is still blank"));
  });

  test("an error is placed in the reader's file, and not in the copy", () => {
    const { write, run, read } = reader("00");
    write("shout", "return text.missing.length;");
    const line =
      read()
        .split("\n")
        .findIndex((text) => text.includes("missing")) + 1;
    expect(run("check", "00", "--step=3")).toEqual(says(1, `(src/index.ts:${line})`));
  });

  test("a step loads no other file of checks", () => {
    const { solve, run, root } = reader("00");
    writeTree(root, new Map([["checks/00-first/other.test.ts", "process.exit(3);"]]));
    solve("00", 1);
    expect(run("check", "00", "--step=1").code).toBe(0);
  });

  test("with no flag, the steps come first", () => {
    const { solve, run } = reader("01");
    solve("01", 1);
    expect(run("check", "01")).toEqual(
      says(1, /✓ Step 1.*\n✗ Step 2.*\n· The rest of 01.*\n· 00-first +not run yet/),
    );
  });

  test.each([
    ["\nconst = 1;", "Syntax error in src/twice.ts:2"],
    ['\nimport "./gone.ts";', "Missing import in src/twice.ts:2"],
    ['import {\n  triple } from "./index.ts";', "src/index.ts does not export triple"],
    ["\nconst two = double(1);", 'Add: import { double } from "./numbers/double.ts";'],
    ['\nimport "not-installed";', "npm install not-installed"],
  ])("%j is reported as what it is, and no chapter is blamed", (start, message) => {
    const { solve, edit, run } = reader("01");
    solve("01", 1);
    edit((text) => `${start}\n${text}`, "src/twice.ts");
    const result = run("check", "01");
    expect(result).toEqual(says(1, message));
    expect(result.output).toContain("src/twice.ts:2");
    expect(result.output).not.toContain("docs/stages");
  });

  test("checks that need a browser are named, and the verdict claims no more", () => {
    const { solve, run, root } = reader("03");
    writeTree(
      root,
      new Map([
        ["checks/in-browser/02-third/a.test.ts", 'check(\n"a page opens", () => {});'],
      ]),
    );
    solve("03", 1);
    expect(run("check", "03")).toEqual(
      says(0, /02: a page opens.*but for the 1 named above/s),
    );
  });

  test("a step that needs Chromium is run if there is one, and else never passes", () => {
    const { solve, run, root, env } = reader("03");
    const own = "checks/03-last/all.test.ts";
    const text = readFileSync(join(root, own), "utf8");
    writeTree(
      root,
      new Map([
        ["checks/in-browser/03-last/a.test.ts", text],
        [own, text.replaceAll("Step 1: Two", "Supplied")],
      ]),
    );
    solve("03", 1);
    env.RUNLET_BROWSER = "absent";
    expect(run("check", "03", "--step=1")).toEqual(
      says(1, "Step 1 needs Chromium, so its checks were not run"),
    );
    expect(run("check", "03", "--only")).toEqual(
      says(0, /but for the 1 named.*Nothing is known of these steps:\n {2}Step 1/s),
    );
    expect(run("status")).toEqual(
      says(0, /not run: it needs Chromium.*Install Chromium.*--step 1/s),
    );
    // Any program will do, since these checks start no browser.
    env.RUNLET_BROWSER = BUN;
    expect(run("check", "03", "--only")).toEqual(
      says(0, /✓ Step 1: Two +1 of 1.*03-last pass\./s),
    );
  });

  test("status names the checks that only a browser runs", () => {
    const { solve, run, root } = reader("03");
    const text = readFileSync(join(root, "checks/03-last/all.test.ts"), "utf8");
    const supplied = text.replaceAll("Step 1: Two", "Supplied");
    writeTree(root, new Map([["checks/in-browser/03-last/a.test.ts", supplied]]));
    solve("03", 1);
    expect(run("status")).toEqual(
      says(0, /Not run, because they need a browser:\n {2}03: /),
    );
  });

  test("--watch starts again at the step in hand", async () => {
    const { solve, write, folder, env } = reader("00");
    solve("00", 1);
    const child = Bun.spawn([BUN, "tools/course.ts", "check", "00", folder, "--watch"], {
      cwd: ROOT,
      env: { ...plainEnv, ...env },
      timeout: 60_000,
    });
    let output = "";
    for await (const chunk of child.stdout) {
      output += Buffer.from(chunk);
      if (/wrong.*stops\.\n$/s.test(output)) break;
      if (output.endsWith("stops.\n")) write("label", 'return "wrong";');
    }
    child.kill();
    expect(output.match(/^[✓✗] Step \d/gm).slice(0, 3)).toEqual([
      "✓ Step 1",
      "✗ Step 2",
      "✗ Step 2",
    ]);
    expect(output.match(/✓/g)).toHaveLength(1);
  });
});

test("status goes from no runner to the next chapter", () => {
  const { run, solve } = reader();
  expect(run("status")).toEqual(says(0, /no runner.*next 00/s));
  run("next", "00");
  solve("00", 1, 3);
  expect(run("status")).toEqual(says(0, /✓ Step 1.*✗ Step 2.*✓ Step 3.*--step 2\n$/s));
  solve("00", 2);
  expect(run("status")).toEqual(says(0, "next 01"));
});
