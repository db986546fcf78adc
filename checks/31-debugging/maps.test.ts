import { viteFiles } from "../29-plugins/sample.ts";
import { check, contains, Mismatch, same, section } from "../support/check.ts";
import { uses } from "../support/command.ts";
import { debug } from "./client.ts";

const calling = (name) =>
  `${uses("test")}import { f } from "./${name}";\ntest("t", () => {\n  debugger;\n  f(2);\n});`;

/** Each `word1` in the script must be mapped to that very word in the source. */
async function wordsAreMapped(name, source, more = async () => {}) {
  await debug({ [name]: source, "a.test.ts": calling(name) }, async (client) => {
    client.resume();
    await client.paused();
    const { lines } = client.mapOf(name);
    const code = (await client.codeOf(name)).split("//# source")[0].split("\n");
    const found = code.flatMap((text, line) =>
      [...text.matchAll(/word\d+/g)].map(({ 0: word, index }) => {
        const [, , from, column] = lines[line]?.find(([at]) => at === index) ?? [];
        const there = source.split("\n")[from]?.slice(column).match(/^\w+/)?.[0];
        if (there !== word)
          throw new Mismatch(
            `The map leads from ${word} in the script to ${word} in ${name}.`,
            from === undefined
              ? "No segment starts at that word."
              : `It leads to line ${from + 1}, column ${column}.`,
          );
        return word;
      }),
    );
    same(found.length, source.match(/word\d+/g).length);
    await more(client);
    client.resume();
  });
}

section("Step 1: Write the mappings");

check("small and large moves, forwards and back, are all written", () => {
  const gaps = [15, 16, 17, 31, 32, 511, 512, 513, 20_000];
  const lines = gaps.map((gap, at) => `${" ".repeat(gap)}f.word${at} = f.word${at}0;`);
  return wordsAreMapped(
    "f.js",
    ["export function f() {}", ...lines, "f.word99;"].join("\n\n"),
  );
});

section("Step 2: Join the maps");

const TYPED = `import { sep } from "node:path"; let word0;
interface Größe {
  größe: number;
}
enum Kind { A }

export function f(word1: number): number {
  const word2: Array<Größe | string> = [sep, "é"], word3 = word1 * 21;

  return word3 + word2.length;
}`;

check("a script's map leads to the TypeScript, which it names and holds", () =>
  wordsAreMapped("f.ts", TYPED, async (client) => {
    const { version, sources, sourcesContent, lines } = client.mapOf("f.ts");
    same([version, sources.length, sourcesContent], [3, 1, [TYPED]]);
    contains(sources[0], /^file:\/\/\/.*my%20project-\w+\/f\.ts$/);
    // The first line of the script is the loader's own, and the interface left no code.
    same(
      [lines[0], lines.flat().filter(([, , line]) => line >= 1 && line <= 3)],
      [[], []],
    );
  }),
);

check("a debugger statement and a breakpoint are where they were written", () =>
  debug({ "f.ts": TYPED, "a.test.ts": calling("f.ts") }, async (client) => {
    client.resume();
    same((await client.paused()).place, "a.test.ts:4");
    await client.breakAt("f.ts", 10);
    client.resume();
    const { place, evaluate } = await client.paused();
    same([place, await evaluate("word3")], ["f.ts:10", 42]);
    client.resume();
  }),
);

check("a package's script has a map too, though it was compiled in one step", () =>
  debug(
    {
      "node_modules/p/index.js": "exports.f = () => {\n  debugger;\n};",
      "a.test.ts": `${uses("test")} import { f } from "p"; test("t", () => f());`,
    },
    async (client) => {
      client.resume();
      same((await client.paused()).place, "index.js:2");
      client.resume();
    },
  ),
);

check("a plugin's map is followed too, to each file that it names", () => {
  // The script's lines come from line 3 of one file, from nowhere, and from line 5 of another.
  const plugin = `{
    name: "parts",
    resolveId: (id) => (id === "virtual:none" ? "\\0none" : null),
    load: (id) => (id === "\\0none" ? "export {};" : null),
    transform: (_, id) => id.endsWith(".parts") ? {
      code: "export function f() { debugger;\\nlet madeUp;\\ndebugger; }",
      map: { version: 3, names: [], sources: [id, "other.txt"], mappings: "AAEA;A;ACEA" },
    } : null,
  }`;
  const files = {
    ...viteFiles(),
    "vitest.config.js": `export default { plugins: [${plugin}] };`,
    "f.parts": "one",
    "other.txt": "two",
    "a.test.ts": `${uses("test")} import "virtual:none"; import { f } from "./f.parts"; test("t", () => f());`,
  };
  return debug(files, async (client) => {
    for (const place of ["f.parts:3", "other.txt:5"]) {
      client.resume();
      same((await client.paused()).place, place);
    }
    same(client.mapOf("f.parts").sourcesContent, ["one", "two"]);
    client.resume();
  });
});
