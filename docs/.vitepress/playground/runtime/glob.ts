import picomatch from "picomatch/posix";
import { files, under } from "./disk.ts";

// Stands in for tinyglobby, which reads a real disk.

export async function glob(
  patterns: string | string[],
  { cwd = ".", ignore = [] as string[], dot = false } = {},
): Promise<string[]> {
  const isWanted = picomatch(patterns, { dot, ignore });
  return under(cwd, files.keys()).filter((path) => isWanted(path));
}
