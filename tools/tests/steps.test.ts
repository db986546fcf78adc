import { describe, expect, test } from "bun:test";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { locate } from "../course/blanks.ts";
import { replaceSpan } from "../course/functions.ts";
import { mergeLines } from "../course/merge-lines.ts";
import { parse } from "../course/parse.ts";
import { BUN, ROOT } from "../course/stages.ts";
import { readTree, writeTree } from "../course/tree.ts";
import { DOUBLE, LABEL, makeCourse, SHOUT, TABLE } from "./small-course.ts";
import { plainEnv } from "./support.ts";

const INDEX = "src/index.ts";
/** A body for label that changes another line than the course does. */
const MERGES = 'const word = "item";\n  const gap = " ";\n  return [n, word].join(gap);';

/** A reader whose folder is in this chapter. */
function reader(chapter, files = []) {
  const course = makeCourse(files);
  const { folder, run } = course;
  if (chapter) expect(run("next", chapter).code).toBe(0);
  const read = (path = INDEX) => readFileSync(join(folder, path), "utf8");
  const edit = (change, path = INDEX) =>
    writeFileSync(join(folder, path), change(read(path)));
  return {
    ...course,
    read,
    edit,
    write(name, body) {
      const { body: span } = locate(readTree(folder), { path: INDEX, name }, parse);
      edit((text) => replaceSpan(text, span, `{\n  ${body}\n}`));
    },
    solve: (number, ...steps) =>
      steps.forEach((step) =>
        expect(run("solve", number, `--step=${step}`).code).toBe(0),
      ),
    backups: () => [...readTree(join(folder, ".course/backups")).values()],
  };
}

const says = (code, text) => ({
  code,
  output:
    typeof text === "string"
      ? expect.stringContaining(text)
      : expect.stringMatching(text),
});

describe("next", () => {
  test("makes a folder with blanks, and solving them gives the stage", () => {
    const { read, solve, folder, root } = reader("01");
    expect(read()).toContain('// TODO 01.2: Quad\n  throw new Error("TODO 01.2: quad is');
    expect(read(".course/chapter.json")).not.toContain("twice");
    solve("01", 2, 1);
    expect(readTree(folder, "src")).toEqual(
      readTree(join(root, "impls/01-second"), "src"),
    );
  });

  test("carries a body to the file that it moves to, with its helpers and imports", () => {
    const { write, edit, run, read, folder, solve } = reader("00");
    writeTree(folder, new Map([["src/mine.ts", "export const ZERO = 0;\n"]]));
    write("double", "ok(true);\n  return add(n, n);");
    write("table:half", "return n * 0.5;");
    edit(
      (text) =>
        `import { ok } from "node:assert";\nimport { ZERO } from "./mine.ts";\n${text}\nconst add = (a, b) => a + b + ZERO;\n`,
    );
    expect(run("next", "01")).toEqual(
      says(0, /came along: double, half.*Left blank.*00.2 Label/s),
    );
    expect(read("src/numbers/double.ts")).toMatch(
      /"node:assert".*"\.\.\/mine.ts".*add\(n, n\).*const add/s,
    );
    expect(read()).toMatch(/zero: 0.*n \* 0.5/s);
    solve("01", 1, 2);
    expect(run("check", "01")).toEqual(says(0, "Everything up to 01-second works."));
    expect([...readTree(folder, "example").keys()]).toEqual(["example/01-second.ts"]);
    expect(read("package.json")).toMatch(/for-00-first.*for-01-second/s);
  });

  test("merges a change of the course's that does not meet the reader's", () => {
    const { write, run, read } = reader("00");
    write("label", MERGES);
    expect(run("next", "01")).toEqual(
      says(0, /…\n  01-second\n  00-first\n[^]*Merged.*\n  label/),
    );
    expect(read()).toMatch(/"items";\n.*\n  return \[n, word\]/);
  });

  test("tries a merge beside the stage's package.json, which the stage may read", () => {
    const { write, run, read, root } = reader("00");
    const stage = join(root, "impls/01-second");
    const reads =
      'import manifest from "../package.json";\nif (!manifest.scripts) throw new Error("no scripts");\n';
    writeTree(
      stage,
      new Map([["src/twice.ts", reads + readTree(stage).get("src/twice.ts")]]),
    );
    write("label", MERGES);
    expect(run("next", "01")).toEqual(says(0, /Merged.*\n  label/));
    expect(read()).toContain("[n, word]");
  });

  test("does not blame a merge for a check that fails without it", () => {
    const { write, run } = reader("00");
    write("label", MERGES);
    write("double", "return n;");
    expect(run("next", "01")).toEqual(
      says(
        0,
        /label \(src.index.ts\): it could not be tried, as the check "Step 1: Exclaim holds"/,
      ),
    );
  });

  test.each([
    ["meets the reader's", "return `${n} item`;", "the course has changed it"],
    [
      "merges, but then fails",
      'const word = "item";\n  const gap = " ";\n  return n + gap + word.slice(0, 4);',
      'the course has changed it, and a merge of the two fails the check "',
    ],
    [
      "is in an unfinished function",
      'const a = 1;\n  throw new Error("TODO 00.2");',
      "it still throws its TODO",
    ],
  ])("takes the course's, with a backup, when a change %s", (_, body, reason) => {
    const { write, run, read, backups } = reader("00");
    write("label", body);
    write("double", "return n + n;");
    const before = read();
    expect(run("next", "01")).toEqual(says(0, `label (src/index.ts): ${reason}`));
    expect(read()).toContain("return n + gap + word;");
    expect(read("src/numbers/double.ts")).toContain("n + n");
    expect(backups()).toEqual([before]);
  });

  test("does not let a helper of the reader's be taken for a new one of the course's", () => {
    const { write, edit, run, read } = reader("00");
    write("table:half", "return n / twice(1);");
    edit((text) => `${text}\nconst twice = (n) => n * 2;\n`);
    expect(run("next", "01")).toEqual(says(0, "the course has its own twice"));
    expect(read()).toContain("n / 2");
  });

  test("blanks a function that a new step changes, and quotes the reader's body there", () => {
    const { write, run, read } = reader("00");
    write("shout", "return text.toLocaleUpperCase();");
    expect(run("next", "01")).toEqual(says(0, "step 1 has you write it anew"));
    expect(read()).toContain("//   return text.toLocaleUpperCase();\n  throw");
  });

  test("carries what the reader added to supplied code, and leaves their own files", () => {
    const { edit, run, read, folder } = reader("00");
    const own = new Map([
      ["src/notes.md", "notes"],
      ["example/mine.ts", "1;"],
      ["try/a.ts", "2;"],
    ]);
    writeTree(folder, own);
    edit((text) => `${text}\nexport const extra = 5;\nconst idle = 6;\n`);
    expect(run("next", "01")).toEqual(
      says(0, "idle (src/index.ts): nothing that came along"),
    );
    expect(read()).toContain("export const extra = 5;");
    for (const [path, text] of own) expect(read(path)).toBe(text);
  });

  test("changes nothing when it is repeated, and refuses to go back", () => {
    const { write, edit, run, folder, backups } = reader("01");
    write("quad", "// mine\n  return n * 4;");
    edit((text) => text.replace("// TODO 01.1", "// An idea for this blank"));
    edit((text) => `${text}\nfunction unused() {}\n// A note\n`);
    const before = readTree(folder);
    expect(run("next", "01")).toEqual(says(0, "already in chapter 01"));
    expect(run("next", "00")).toEqual(says(1, "left alone"));
    expect([readTree(folder), backups()]).toEqual([before, []]);
  });

  test("repeated after an update of the course, brings that and keeps the reader's work", () => {
    const { write, run, read, root, folder } = reader("01");
    write("quad", "return n * 4;");
    rmSync(join(folder, "src/numbers"), { recursive: true });
    const stage = join(root, "impls/01-second");
    writeTree(
      stage,
      new Map([[INDEX, readTree(stage).get(INDEX).replace("zero: 0", "zero: -0")]]),
    );
    expect(run("next", "01").code).toBe(0);
    expect(read()).toMatch(/TODO 01.1.*zero: -0.*n \* 4/s);
    expect(read("src/numbers/double.ts")).toContain("n * 2");
  });

  test("completes a move that was interrupted, and backs up what was typed since", () => {
    const { write, edit, run, read, folder, backups } = reader("00");
    write("double", "return n + n;");
    // A file where a folder must go stops the command half-way.
    writeFileSync(join(folder, "src/numbers"), "");
    expect(run("next", "01")).toEqual(says(1, "Nothing is lost"));
    rmSync(join(folder, "src/numbers"));
    edit((text) => `${text}// typed since\n`);
    expect(run("next", "01")).toEqual(says(0, "interrupted command (next-01)"));
    expect(read("src/numbers/double.ts")).toContain("n + n");
    expect(backups().join()).toContain("// typed since");
  });

  test("moves on a folder of another shape, and keeps the functions that pass", () => {
    const files = [
      [INDEX, 'export * from "./all/mine.ts";\n'],
      [
        "src/all/mine.ts",
        `${DOUBLE.replace("n * 2", "n + n")}\n${LABEL}\n${SHOUT}\n${TABLE}\n`,
      ],
      ["src/broken.ts", "const = \r\n"],
    ];
    const { run, read, folder, backups, solve } = reader(undefined, files);
    expect(run("next", "01")).toEqual(
      says(0, /came along: double\..*label.*it fails the check "\w.*src\/broken.ts/s),
    );
    expect(read("src/numbers/double.ts")).toContain("n + n");
    expect([...readTree(folder, "src").keys()].sort()).toEqual([
      INDEX,
      "src/numbers/double.ts",
      "src/twice.ts",
    ]);
    expect(backups()).toHaveLength(3);
    expect(read(".course/backups/001-next-01/src/broken.ts")).toBe("const = \r\n");
    solve("01", 1, 2);
    expect(run("check", "01").code).toBe(0);
  });

  test("goes past a chapter that the reader leaves out, and keeps their code", () => {
    const { write, run, read, solve } = reader("01");
    solve("01", 1);
    write("quad", "return n * 4;");
    expect(run("next", "03").code).toBe(0);
    expect(read()).toMatch(/n \* 4.*number => 1;.*TODO 03.1/s);
    expect(read("package.json")).toContain("for-03-last");
  });

  test.each([
    ["a syntax error", INDEX, "\nconst = 1;", "Syntax error in src/index.ts:2"],
    ["a broken manifest", "package.json", "{", "is not JSON"],
    ["a damaged record", ".course/chapter.json", "{", "is damaged"],
  ])("with %s, says so and changes nothing", (_, path, text, message) => {
    const { edit, run, folder } = reader("00");
    edit(() => text, path);
    const before = readTree(folder);
    expect(run("next", "01")).toEqual(says(1, message));
    expect(readTree(folder)).toEqual(before);
  });

  test("refuses a folder that is no runner", () => {
    expect(reader(undefined, [["letter.txt", ""]]).run("next", "00")).toEqual(
      says(1, "not a runner"),
    );
  });
});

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

describe("solve", () => {
  test("backs up what was there, once", () => {
    const { write, run, read, backups } = reader("00");
    write("shout", "return text;");
    const before = read();
    expect(run("solve", "00", "--step=3")).toEqual(says(0, "001-solve-00.3"));
    expect(run("solve", "00", "--step=3")).toEqual(says(0, "already"));
    expect(backups()).toEqual([before]);
  });

  test.each([
    ["half typed", (text) => text.replace("// TODO 00.3", "if (text {")],
    ["deleted", (text) => text.replace(/export function shout[^}]*}\n\n/, "")],
  ])("mends a function that is %s", (_, change) => {
    const { edit, solve, read } = reader("00");
    edit(change);
    solve("00", 3);
    expect(read()).toContain(`}\n\n${SHOUT}\n\nexport const table`);
  });

  test("finds the function of an earlier chapter where it is by now", () => {
    const { write, run, solve, read } = reader("00");
    write("double", "return 7;");
    run("next", "01");
    expect(run("check", "00")).toEqual(says(1, "solve 00"));
    solve("00", 1);
    expect(read("src/numbers/double.ts")).toBe(`${DOUBLE}\n`);
  });

  test.each([
    [["solve", "00", "--step=4"], 'has no step "4"'],
    [["check", "00", "--step=x"], 'has no step "x"'],
    [["solve", "00"], "needs --step"],
    [["solve", "01", "--step=1"], "is in chapter 00"],
  ])("%j is refused", (args, reason) => {
    expect(reader("00").run(...args)).toEqual(says(1, reason));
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

test.each([
  ["A b c", "a b C", "A b C"],
  ["A b c", "a B c", "A B c"],
  ["A b c", "A b", "A b"],
  ["A b c", "X b c", undefined],
  ["a x b c", "a y b c", undefined],
])("the lines a b c, changed to %s and to %s, merge to %s", (ours, theirs, merged) => {
  const lines = (text) => text?.replaceAll(" ", "\n");
  expect(mergeLines("a\nb\nc", lines(ours), lines(theirs))).toBe(lines(merged));
});
