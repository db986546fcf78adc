import { posix } from "node:path";
import { sourceOf } from "../course/diff.ts";
import { listImports, partOf, toArrows } from "../course/imports.ts";
import { listStages, type Stage } from "../course/stages.ts";
import type { Tree } from "../course/tree.ts";
import { linkTo } from "./chapters.ts";
import { type Layer, LAYERS } from "./folders.ts";
import { drawImportMap, type MapBox, withoutShortcuts } from "./import-map.ts";
import { countLines } from "./overview.ts";

export interface Folder {
  path: string;
  files: { name: string; lines: number; born: Stage }[];
  /** The stages that add a file to it, in order. */
  builtIn: Stage[];
  /** The other folders that it imports from, types included. */
  imports: string[];
}

/** The folders of the last of these stages. */
export function surveyFolders(sources: Map<Stage, Tree>): Map<string, Folder> {
  const stages = [...sources.keys()];
  const folders = new Map<string, Folder>();
  const source = sources.get(stages.at(-1)!)!;
  const arrows = toArrows(listImports(source), posix.dirname);
  for (const [file, text] of source) {
    const { dir: path, base: name } = posix.parse(file);
    const imports = [...(arrows.get(path) ?? [])].sort();
    const folder = folders.get(path) ?? { path, files: [], builtIn: [], imports };
    const born = stages.find((stage) => sources.get(stage)!.has(file))!;
    folder.files.push({ name, lines: countLines([text]), born });
    folder.builtIn = stages.filter(
      (each) => each === born || folder.builtIn.includes(each),
    );
    folders.set(path, folder);
  }
  return folders;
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
    layer.note,
    ...Object.entries(layer.folders).map(([path, about]) =>
      section(folders.get(path)!, about),
    ),
  ]);
  return [drawMap(), ...sections].join("\n\n");
}

const anchorOf = (path: string): string => path.replaceAll("/", "-");

function sizeOf({ files }: Folder): string {
  const lines = files.reduce((sum, file) => sum + file.lines, 0);
  return `${lines.toLocaleString("en-GB")} lines`;
}

function drawMap(): string {
  const arrows = toArrows(listImports(sourceOf(listStages().at(-1))), partOf);
  const key = LAYERS.map(({ title }, at) => `<span class="layer-${at}">${title}</span>`);
  const map = drawImportMap(withoutShortcuts(arrows), boxOf);
  return `<p class="import-key">${key.join(" ")}</p>\n\n${map}`;
}

function boxOf(part: string): MapBox {
  const isFile = part.endsWith(".ts");
  const folder = isFile ? "src" : part;
  return {
    label: posix.basename(part) + (isFile ? "" : "/"),
    href: `#${anchorOf(folder)}`,
    tone: `layer-${LAYERS.findIndex(({ folders }) => folder in folders)}`,
  };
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
