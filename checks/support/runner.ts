import { join } from "node:path";
import { record } from "./journal.ts";

if (!process.env.RUNLET_FOLDER)
  throw new Error("Run the checks with: pnpm course check NN");

/** The runner under check: a stage, or the reader's own. */
export const folder: string = process.env.RUNLET_FOLDER;

export let loadError: unknown;

record({ event: "start", name: "src/index.ts can be imported" });
export const runlet: any = await import(join(folder, "src", "index.ts")).catch(
  (error) => {
    loadError = error;
    return {};
  },
);
