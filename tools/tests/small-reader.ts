import { expect } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { locate } from "../course/blanks.ts";
import { replaceSpan } from "../course/functions.ts";
import { parse } from "../course/parse.ts";
import { readTree } from "../course/tree.ts";
import { makeCourse } from "./small-course.ts";

export const INDEX = "src/index.ts";

/** A reader whose folder is in this chapter. */
export function reader(chapter, files = []) {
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

export const says = (code, text) => ({
  code,
  output:
    typeof text === "string"
      ? expect.stringContaining(text)
      : expect.stringMatching(text),
});
