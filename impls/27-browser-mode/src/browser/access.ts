import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

/** Which files a page may read and write. */
export class Access {
  readonly #project: string[];
  readonly #packages = new Set<string>();

  constructor(project: string[]) {
    this.#project = project;
  }

  /** A package that is asked for by name may be anywhere, if a link leads there. */
  admitPackageOf(path: string): void {
    let folder = dirname(path);
    while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder))
      folder = dirname(folder);
    this.#packages.add(folder === dirname(folder) ? dirname(path) : folder);
  }

  check(path: string, purpose: "read" | "write"): string {
    const real = followLinks(path);
    const folders =
      purpose === "read" ? [...this.#project, ...this.#packages] : this.#project;
    const isSecret =
      /^\.env(\.|$)/.test(basename(real)) || real.split(sep).includes(".git");
    if (!isSecret && folders.some((folder) => real.startsWith(folder + sep))) return real;
    throw new Error(
      `A page may not ${purpose} ${path}, which is not part of the project`,
    );
  }
}

/** The file may not exist yet, but the folders above it could be links. */
function followLinks(path: string): string {
  return existsSync(path)
    ? realpathSync(path)
    : join(followLinks(dirname(path)), basename(path));
}
