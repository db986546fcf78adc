import { emptyOldBlob } from "../host/stale-blobs.ts";
import { parseArgs } from "./args.ts";

const ABOUT_BLOBS = /^(list$|--(root|shard|reporter|output-?file|merge-?reports)\b)/i;

/** A flag may be what failed, so only those that say where the blob is are read. */
export function emptyBlobOfFailedRun(args: string[]): void {
  const isValue = (arg: string, at: number): boolean =>
    !arg.startsWith("-") && ABOUT_BLOBS.test(args[at - 1] ?? "");
  const wanted = args.filter((arg, at) => ABOUT_BLOBS.test(arg) || isValue(arg, at));
  try {
    emptyOldBlob(parseArgs(wanted).flags, true);
  } catch {
    // Nothing says which blob was meant.
  }
}
