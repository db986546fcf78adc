import { listStages, type Stage } from "./stages.ts";

/** How much the test command proves. Each takes several times as long as the one before. */
export type Depth = "everyday" | "ci" | "all";

/** The stages whose checks hardly start the command, and so take little time. */
const QUICK = /^(0[0-5]|09|10|13|14)$/;
/** The last stage of each part of the course. */
const ENDS_A_PART = /^(03|08|14|19)$/;

export function currentDepth(): Depth {
  if (process.env.RUNLET_ALL) return "all";
  return process.env.RUNLET_CI ? "ci" : "everyday";
}

/** Whether the checks of `owner` are tried on `stage`, which is no earlier. */
export function isTried(owner: Stage, stage: Stage, depth: Depth): boolean {
  const isNewest = stage.name === listStages().at(-1)!.name;
  if (depth === "all" || isNewest || owner.name === stage.name) return true;
  return depth === "ci" && (QUICK.test(owner.number) || ENDS_A_PART.test(stage.number));
}
