import { describe, expect, test } from "bun:test";
import { DOUBLE, SHOUT } from "./small-course.ts";
import { reader, says } from "./small-reader.ts";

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
