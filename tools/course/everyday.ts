import { listStages, type Stage } from "./stages.ts";

/** The stages whose checks hardly start the command, and so take no time. */
const QUICK = /^(0[0-5]|09|10|13|14)$/;

/** Whether a run without --all tries the checks of `owner` on `stage`, which is no earlier. */
export function isEveryday(owner: Stage, stage: Stage): boolean {
  const isNewest = stage.name === listStages().at(-1)!.name;
  return owner.name === stage.name || isNewest || QUICK.test(owner.number);
}
