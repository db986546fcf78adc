import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, realPath } from "../shared/paths.ts";

const SECRET =
  /[/\\](\.git([/\\]|$)|(\.env(\.[^/\\]*)?|\.npmrc|\.netrc|\.yarnrc(\.yml)?)$)|\.(pem|key|p12|pfx)$/i;
const INSTALLED = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;

/** Which files a page may read and write. */
export class FileAccess {
  readonly #project: string[];
  readonly #admitted = new Set<string>();

  constructor(project: string[]) {
    this.#project = project;
  }

  /** A package that is asked for by name may be anywhere, if a link leads there. */
  admitImport(path: string, specifier: string, importer: string): void {
    if (/^[./]|^file:|\.\./.test(specifier)) return;
    const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];
    const link = foldersAbove(importer)
      .map((folder) => join(folder, "node_modules", name))
      .find((each) => existsSync(each));
    const folder = link && realPath(link);
    if (folder && isWithin(path, folder)) this.#admitted.add(folder);
    else this.admit(path);
  }

  /** Admits a file with its package, unless that would open a folder around the project. */
  admit(path: string): void {
    const nearest = foldersAbove(path).find((folder) =>
      existsSync(join(folder, "package.json")),
    );
    const folder = [INSTALLED.exec(path)?.[0], nearest, dirname(path)].find(
      (each) => each && !this.#project.some((root) => isWithin(root, each)),
    );
    this.#admitted.add(folder ?? path);
  }

  check(path: string, purpose: "read" | "write"): string {
    const real = realPath(path);
    if (SECRET.test(path) || SECRET.test(real))
      throw new Error(`A page may not ${purpose} ${path}, which may hold secrets`);
    const places =
      purpose === "read" ? [...this.#project, ...this.#admitted] : this.#project;
    if (places.some((place) => isWithin(real, place))) return real;
    throw new Error(
      `A page may not ${purpose} ${path}, which is not part of the project`,
    );
  }
}

/** The nearest first. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
