import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A style sheet as one text, ready for a <style> element. */
function flatten(file: string): string {
  const css = readFileSync(file, "utf8");
  return css.replace(/@import "(.*)";\n/g, (_, name) =>
    flatten(join(dirname(file), name)),
  );
}

for (const file of process.argv.slice(2)) {
  console.log(`<style>\n${flatten(file)}</style>`);
}
