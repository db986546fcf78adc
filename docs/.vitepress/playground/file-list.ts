export interface Group {
  label: string;
  paths: string[];
}

/** Puts first the files that the chapter is about. */
export function groupFiles(paths: string[], changed: string[]): Group[] {
  const labels = [
    "The example",
    "Source that this stage changes",
    "Other source",
    "Other files",
  ];
  function rank(path: string): number {
    if (path.startsWith("example/")) return 0;
    if (changed.includes(path)) return 1;
    return path.startsWith("src/") ? 2 : 3;
  }
  return labels
    .map((label, index) => ({
      label,
      paths: paths.filter((path) => rank(path) === index),
    }))
    .filter((group) => group.paths.length > 0);
}

/** Says why a new file cannot have this path, if it cannot. */
export function objectTo(path: string, paths: string[]): string | undefined {
  if (!/^(\w[\w.-]*\/)*\w[\w.-]*$/.test(path)) return "Give a path such as src/extra.ts.";
  if (paths.includes(path)) return "There is such a file already.";
  if (paths.some((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`)))
    return "A file and a folder cannot have the same name.";
  return undefined;
}
