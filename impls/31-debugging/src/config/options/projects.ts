import type { OptionTable } from "./option.ts";

export const PROJECT_OPTIONS = {
  projects: { kind: "entries" },
  project: {
    kind: "list",
    help: "Run only this project. May have * in it, or ! before it",
  },
} as const satisfies OptionTable;

/** These name places, so as flags they are not handed down: each project has its own. */
export const ROOT_ONLY =
  /^(root|config|projects|name|dir|include|globalSetup|setupFiles|snapshotSerializers|alias)$/;
