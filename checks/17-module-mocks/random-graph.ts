const NAMES = ["a", "b", "c"];

/** The files of a package whose modules import each other at random, and log what they see. */
export function randomGraph(seed: number): Record<string, string> {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  function random(): number {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }
  const chance = (odds: number): boolean => random() < odds;
  const pick = <T>(items: T[]): T => items[Math.floor(random() * items.length)]!;

  const modules = Array.from({ length: pick([2, 3, 4, 5, 6, 8]) }, (_, index) => ({
    file: `m${index}.${index > 0 && chance(0.15) ? "cjs" : "js"}`,
    names: NAMES.filter(() => chance(0.6)),
  }));
  const [awaitOdds, throwOdds, guessOdds] = [
    [0, 0.3, 0.6],
    [0, 0, 0.15],
    [0, 0, 0.3],
  ].map(pick);
  const commonJs = modules.filter(({ file }) => file.endsWith(".cjs"));

  /** Mostly a name that the module has itself. A guess may be missing, or come by a star. */
  const nameIn = (names: string[]): string =>
    chance(guessOdds!) ? pick(NAMES) : pick([...names, "default"]);

  function writeExport(file: string, name: string): string {
    const from = pick(modules);
    const value = `"${file}:${name}"`;
    return pick([
      `export const ${name} = ${value};`,
      `export var ${name} = ${value};`,
      `export let ${name} = "early"; ${name} = ${value};`,
      `export function ${name}() { return ${value}; }`,
      `export { ${nameIn(from.names)} as ${name} } from "./${from.file}";`,
      `import { ${nameIn(from.names)} as ${name} } from "./${from.file}"; export { ${name} };`,
    ]);
  }

  function writeImport(file: string, index: number): string {
    const from = pick(modules);
    const see = (read: string): string =>
      `see("${file} reads ${from.file}", () => ${read});`;
    return pick([
      `import "./${from.file}";`,
      `export * from "./${from.file}";`,
      `import { ${nameIn(from.names)} as i${index} } from "./${from.file}"; ${see(`i${index}`)}`,
      `import * as i${index} from "./${from.file}"; ${see(`i${index}.${pick([...from.names, "default"])}`)}`,
    ]);
  }

  function writeEsModule(file: string, names: string[]): string[] {
    return [
      ...Array.from({ length: pick([0, 1, 2, 3, 4]) }, (_, index) =>
        writeImport(file, index),
      ),
      chance(awaitOdds!) ? "await 0; ".repeat(pick([1, 2, 5])) : "",
      ...names.map((name) => writeExport(file, name)),
      pick([
        `export default "${file}";`,
        `export default function () { return "${file}"; }`,
      ]),
    ];
  }

  function writeCommonJs(file: string, names: string[]): string[] {
    const other = pick(commonJs).file;
    return [
      chance(0.5)
        ? `see("${file} requires", () => Object.keys(require("./${other}")).join());`
        : "",
      // Node cannot tell the names from the second form.
      ...names.map(
        (name) =>
          `exports${chance(0.9) ? `.${name}` : `[["${name}"]]`} = "${file}:${name}";`,
      ),
    ];
  }

  const files = modules.map(({ file, names }) => {
    const lines = [
      `log.push("${file} starts");`,
      ...(file.endsWith(".cjs") ? writeCommonJs : writeEsModule)(file, names),
      chance(throwOdds!) && file.endsWith(".js")
        ? `throw new RangeError("${file}");`
        : "",
      `log.push("${file} ends");`,
    ];
    return [file, lines.join("\n")];
  });
  return { "package.json": `{ "type": "module" }`, ...Object.fromEntries(files) };
}
