import { posix } from "node:path";
import { parseSync } from "oxc-parser";
import { sourceOf } from "../course/diff.ts";
import { listStages, type Stage } from "../course/stages.ts";
import type { Tree } from "../course/tree.ts";
import { linkTo } from "./chapters.ts";
import { type Layer, LAYERS } from "./folders.ts";
import { countLines } from "./overview.ts";

export interface Folder {
  path: string;
  files: { name: string; lines: number; born: Stage }[];
  /** The stages that add a file to it, in order. */
  builtIn: Stage[];
  /** The other folders whose code it imports. Types do not count. */
  imports: string[];
}

/** The folders of the last of these stages. */
export function surveyFolders(sources: Map<Stage, Tree>): Map<string, Folder> {
  const stages = [...sources.keys()];
  const folders = new Map<string, Folder>();
  for (const [file, text] of sources.get(stages.at(-1)!)!) {
    const { dir: path, base: name } = posix.parse(file);
    const folder = folders.get(path) ?? { path, files: [], builtIn: [], imports: [] };
    const born = stages.find((stage) => sources.get(stage)!.has(file))!;
    folder.files.push({ name, lines: countLines([text]), born });
    folder.builtIn = stages.filter(
      (each) => each === born || folder.builtIn.includes(each),
    );
    const imports = new Set([...folder.imports, ...importedFolders(file, text)]);
    folder.imports = [...imports].filter((other) => other !== path).sort();
    folders.set(path, folder);
  }
  return folders;
}

function importedFolders(file: string, text: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  const specifiers = [
    ...staticImports
      .filter(({ entries }) => !entries[0] || entries.some(({ isType }) => !isType))
      .map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports
      .flatMap(({ entries }) => entries.filter(({ isType }) => !isType))
      .map(({ moduleRequest }) => moduleRequest?.value ?? ""),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) =>
      text.slice(start + 1, end - 1),
    ),
  ];
  return specifiers
    .filter((specifier) => /^\..*\.ts$/.test(specifier))
    .map((specifier) => posix.dirname(posix.join(posix.dirname(file), specifier)));
}

export function checkDescriptions(paths: string[], layers: Layer[]): void {
  const described = layers.flatMap(({ folders }) => Object.keys(folders));
  const missing = paths.filter((path) => !described.includes(path));
  const gone = described.filter((path) => !paths.includes(path));
  if (missing.length > 0)
    throw new Error(`tools/site/folders.ts has no description of ${missing.join(", ")}`);
  if (gone.length > 0)
    throw new Error(`tools/site/folders.ts describes ${gone.join(", ")}, which is gone`);
}

/** A map of the last stage, and then a section for each folder. */
export function architecture(): string {
  const folders = surveyFolders(
    new Map(listStages().map((each) => [each, sourceOf(each)])),
  );
  checkDescriptions([...folders.keys()], LAYERS);
  const sections = LAYERS.flatMap((layer) => [
    `## ${layer.title}`,
    ...Object.entries(layer.folders).map(([path, about]) =>
      section(folders.get(path)!, about),
    ),
  ]);
  return [...LAYERS.map((layer) => drawLayer(layer, folders)), ...sections].join("\n\n");
}

const anchorOf = (path: string): string => path.replaceAll("/", "-");

function sizeOf({ files }: Folder): string {
  const lines = files.reduce((sum, file) => sum + file.lines, 0);
  return `${lines.toLocaleString("en-GB")} lines`;
}

function drawLayer(layer: Layer, folders: Map<string, Folder>): string {
  const tiles = Object.keys(layer.folders).map((path) => {
    const folder = folders.get(path)!;
    const [first] = folder.builtIn;
    const chapter = linkTo(first!, `chapter ${first!.number}`);
    return `- [${path.replace("src/", "")}/](#${anchorOf(path)}) <small>${chapter} <span>${sizeOf(folder)}</span></small>`;
  });
  const heading = `**${layer.title}** <span>${layer.note}</span>`;
  const arrows = layer.exchange ? `\n\n<p class="exchange">${layer.exchange}</p>` : "";
  return `<div class="layer">\n\n${heading}\n\n${tiles.join("\n")}\n\n</div>${arrows}`;
}

function section(folder: Folder, about: string): string {
  const { path, files, builtIn, imports } = folder;
  const [first, ...later] = builtIn;
  const uses = imports.map((other) => `[\`${other}\`](#${anchorOf(other)})`);
  const facts = [
    `${about}. It starts in ${linkTo(first!)}.`,
    later[0] &&
      `It gains files in ${later.map((each) => linkTo(each, each.number)).join(", ")}.`,
    uses[0] && `It imports from ${uses.join(", ")}.`,
  ];
  return [
    `### \`${path}\` {#${anchorOf(path)}}`,
    facts.filter(Boolean).join(" "),
    `::: details ${files.length} files, ${sizeOf(folder)}`,
    [
      "| File | Lines | First written in |\n|---|--:|---|",
      ...files.map(
        ({ name, lines, born }) => `| \`${name}\` | ${lines} | ${linkTo(born)} |`,
      ),
    ].join("\n"),
    ":::",
  ].join("\n\n");
}
