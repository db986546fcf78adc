import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chapterPath, listStages, ROOT, type Stage } from "../course/stages.ts";
import { readTree, type Tree } from "../course/tree.ts";

export interface Part {
  title: string;
  about: string;
  stages: Stage[];
  isOptional: boolean;
}

/** The chapters from this one on are optional, and each can be started on its own. */
const FIRST_OPTIONAL = "20";

/** Each part of the course, and the stage that it starts at. */
const PARTS = [
  ["Assertions", "00", "A test function, expect, and a deep equality that you can trust"],
  ["A runner", "04", "Suites, hooks, a command line and readable failures"],
  ["Test doubles", "09", "Spies, a fake clock, snapshots, fixtures and concurrency"],
  ["The engine", "15", "A module loader, module mocks, and workers that are reused"],
  [
    "At work",
    FIRST_OPTIONAL,
    "Config, a DOM, projects, shards, watch mode, coverage and a real browser",
  ],
  ["Leaving Vitest", "29", "Vite's plugins, tests of types, and a debugger"],
] as const;

export function listParts(): Part[] {
  return PARTS.map(([title, first, about], index) => {
    const next = PARTS[index + 1]?.[1] ?? "99";
    const stages = listStages().filter(({ number }) => number >= first && number < next);
    return { title, about, stages, isOptional: first >= FIRST_OPTIONAL };
  });
}

export function readChapter(stage: Stage): string {
  return readFileSync(join(ROOT, chapterPath(stage)), "utf8");
}

/** "03 Deep equality" */
export function titleOf(stage: Stage): string {
  return /^# (.*)/m.exec(readChapter(stage))![1]!;
}

export function linkTo(stage: Stage, text = titleOf(stage)): string {
  return `[${text}](/stages/${stage.name})`;
}

/** The files that a chapter adds to its stage, to run them. */
export function demosOf({ name }: Stage): Tree {
  return readTree(join(ROOT, "docs", "demos", name));
}
