import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder = ".", changed = ""] = process.argv.slice(2);

function importsOf(name: string): string[] {
  const source = readFileSync(join(folder, name), "utf8");
  return Array.from(source.matchAll(/from "\.\/(.+?)"/g), (match) => match[1]!);
}

function reaches(name: string): boolean {
  return name === changed || importsOf(name).some(reaches);
}

for (const test of readdirSync(folder).sort()) {
  if (!test.endsWith(".test.ts")) continue;
  try {
    console.log(reaches(test) ? "run " : "skip", test);
  } catch (error) {
    console.log("????", test, String(error));
  }
}
