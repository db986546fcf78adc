import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

const SECRET =
  /[/\\](\.git([/\\]|$)|(\.env(\.[^/\\]*)?|\.npmrc|\.netrc|\.yarnrc(\.yml)?)$)|\.(pem|key|p12|pfx)$/i;
const INSTALLED = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;

const isWithin = (path: string, place: string): boolean =>
  join(path, sep).startsWith(join(place, sep));

/** Which files a page may read and write. */
export class Access {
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
    const folder = link && realpathSync(link);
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
    const real = followLinks(path);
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

/** The file may not exist yet, but the folders above it could be links. */
function followLinks(path: string): string {
  return existsSync(path)
    ? realpathSync(path)
    : join(followLinks(dirname(path)), basename(path));
}
