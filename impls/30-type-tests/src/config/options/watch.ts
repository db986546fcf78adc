import type { OptionTable } from "./option.ts";

export const WATCH_OPTIONS = {
  watch: {
    kind: "switch",
    short: "w",
    command: "Run, and again on each change. The default in a terminal",
    help: "Watch, even outside a terminal",
  },
  changed: {
    kind: "text",
    fallback: "HEAD",
    respell: (since) => (since === true ? "HEAD" : since === false ? undefined : since),
    help: "Run what is affected by changes since a commit (default: HEAD)",
  },
} as const satisfies OptionTable;
