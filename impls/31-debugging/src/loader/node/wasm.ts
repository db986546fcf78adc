const { stringify } = JSON;

/** An ES module that has the imports and exports of a WebAssembly file. */
export function wasmToSource(path: string, bytes: Buffer<ArrayBuffer>): string {
  const { Module } = WebAssembly;
  const compiled = new Module(bytes);
  const sources = [
    ...new Set(Module.imports(compiled).map(({ module }) => stringify(module))),
  ];
  const imports = sources.map((source, index) => `${source}: import${index}`);
  return [
    ...sources.map((source, index) => `import * as import${index} from ${source};`),
    `const bytes = process.getBuiltinModule("node:fs").readFileSync(${stringify(path)});`,
    `const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), { ${imports} });`,
    ...Module.exports(compiled).flatMap(({ name, kind }, index) => [
      `const export${index} = instance.exports[${stringify(name)}]${kind === "global" ? ".value" : ""};`,
      `export { export${index} as ${stringify(name)} };`,
    ]),
    "export {};",
  ].join("\n");
}
