import { describe, expect, test } from "bun:test";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readTree, writeTree } from "../course/tree.ts";
import { DOUBLE, LABEL, SHOUT, TABLE } from "./small-course.ts";
import { INDEX, reader, says } from "./small-reader.ts";

/** A body for label that changes another line than the course does. */
const MERGES = 'const word = "item";\n  const gap = " ";\n  return [n, word].join(gap);';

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
