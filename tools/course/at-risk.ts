import { sourceOf } from "./diff.ts";
import { listStages, type Stage, stageBefore } from "./stages.ts";

/** The stages whose checks hardly start the command, and so take no time. */
const QUICK = /^(0[0-5]|09|10|13|14)$/;

/** Whether the checks of `owner` are worth their time on `stage`, which is no earlier. */
export function isAtRisk(owner: Stage, stage: Stage): boolean {
  const source = sourceOf(stage);
  const isNewest = stage.name === listStages().at(-1)!.name;
  if (owner.name === stage.name || isNewest || QUICK.test(owner.number)) return true;
  // Without workers every check is quick, and with the first of them all are at risk.
  const before = sourceOf(stageBefore(stage)!);
  if (!before.has("src/worker.ts")) return true;

  const inherited = sourceOf(stageBefore(owner)!);
  const created = [...sourceOf(owner).keys()].filter((path) => !inherited.has(path));
  return created.some((path) => source.get(path) !== before.get(path));
}
