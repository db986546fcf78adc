import { expect, test } from "runlet";

interface Place {
  file: string;
  line: number;
}

test("a stack names the line that made it", () => {
  const { stack } = new Error();
  const [, file, line] = /([\w.]+\.ts):(\d+)/.exec(stack!)!;
  const place: Place = { file, line: Number(line) };
  expect(place).toEqual({ file: "where.test.ts", line: 9 });
});
