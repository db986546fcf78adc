import type { OptionTable } from "./option.ts";

export const BLOB_FOLDER = ".vitest/blob";

export const SHARD_OPTIONS = {
  shard: { kind: "text", help: "Run one part of the files, such as 2/3" },
  mergeReports: {
    kind: "text",
    fallback: BLOB_FOLDER,
    help: "Report on the blobs in a folder, and run nothing",
  },
} as const satisfies OptionTable;
