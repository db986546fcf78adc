import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

// The site's build imports this file too, so it runs on Node as well as on Bun.

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** The npm package gives the program this name on every platform. */
export const BUN = join(ROOT, "node_modules", "bun", "bin", "bun.exe");

/** A script runs in the root. npm and pnpm note the folder that the user typed it in. */
export function fromUser(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

/** A mistake of the user's: shown as one message, with no stack. */
export class CourseError extends Error {}

export interface Stage {
  /** "03" */
  number: string;
  /** "03-deep-equality" */
  name: string;
  folder: string;
}

export function listStages(root = ROOT): Stage[] {
  const impls = join(root, "impls");
  return readdirSync(impls)
    .filter(
      (name) => /^\d\d-/.test(name) && existsSync(join(impls, name, "package.json")),
    )
    .sort()
    .map((name) => ({ number: name.slice(0, 2), name, folder: join(impls, name) }));
}

/** Accepts "3", "03" and "03-deep-equality". */
export function findStage(text: string, root = ROOT): Stage {
  const stages = listStages(root);
  const stage = stages.find(({ number, name }) =>
    [number, name].includes(text.padStart(2, "0")),
  );
  if (stage && text) return stage;
  const names = stages.map(({ name }) => `  ${name}`).join("\n");
  throw new CourseError(`There is no stage "${text}". The stages are:\n${names}`);
}

/** The course that the stage belongs to. */
export function rootOf({ folder }: Stage): string {
  return resolve(folder, "..", "..");
}

export function stagesUpTo(stage: Stage): Stage[] {
  return listStages(rootOf(stage)).filter(({ number }) => number <= stage.number);
}

export function stageAfter(stage: Stage): Stage | undefined {
  return listStages(rootOf(stage)).find(({ number }) => number > stage.number);
}

export function stageBefore(stage: Stage): Stage | undefined {
  return stagesUpTo(stage).at(-2);
}

export interface Manifest {
  description: string;
  scripts: Record<string, string>;
  dependencies?: Record<string, string>;
}

export function readManifest({ folder }: Stage): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Lets a throwaway copy of a stage use the packages that the stage has installed. */
export function lendPackages({ folder }: Pick<Stage, "folder">, copy: string): void {
  symlinkSync(join(folder, "node_modules"), join(copy, "node_modules"), "junction");
}

export function chapterPath({ name }: Stage): string {
  return `docs/stages/${name}.md`;
}
