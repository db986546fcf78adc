import { resolve } from "pathe";
import picomatch from "picomatch/posix";
import { files, under } from "./disk.ts";

// Stands in for tinyglobby, which reads a real disk.

export async function glob(
  patterns: string | string[],
  { cwd = ".", ignore = [] as string[], dot = false, absolute = false } = {},
): Promise<string[]> {
  const isWanted = picomatch(patterns, { dot, ignore });
  const paths = under(cwd, files.keys()).filter((path) => isWanted(path));
  return absolute ? paths.map((path) => resolve(cwd, path)) : paths;
}
