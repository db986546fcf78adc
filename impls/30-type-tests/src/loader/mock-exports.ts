import { existsSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { mockObject } from "../mock/automock.ts";
import { misuse } from "../shared/errors.ts";
import { isObject } from "../shared/kinds.ts";
import type { Namespace } from "./namespace.ts";
import { isPackageFile } from "./resolve.ts";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cjs", ".json"];

/** A name that the factory forgot is an error here, not an undefined somewhere else. */
export function exportsFromFactory(specifier: string, made: unknown): Namespace {
  if (!isObject(made) || Array.isArray(made)) {
    misuse(
      `The factory for "${specifier}"`,
      "to return an object, such as { default: … }",
      made,
    );
  }
  return new Proxy(made as Namespace, {
    get(exports, name) {
      if (typeof name === "symbol" || /^(then|__esModule)$/.test(name) || name in exports)
        return Reflect.get(exports, name);
      throw new Error(
        `The mock of "${specifier}" has no export named "${name}". Return it from the factory.`,
      );
    },
  });
}

export function automock(id: string, actual: Namespace, spy: boolean): Namespace {
  // Spread, since a namespace's exports are getters, and mockObject calls none.
  const exports = { ...actual };
  // The runner needs Node's modules too, so spies must not go into the real one.
  if (spy && id.startsWith("node:") && isObject(exports.default))
    exports.default = { ...exports.default };
  return mockObject(exports, { spy });
}

/** A hand-written mock: beside a file of the project, or in the root for a package. */
export function findMockFile(
  id: string,
  specifier: string,
  root: string,
): string | undefined {
  const isOwn = id !== specifier && !id.startsWith("node:") && !isPackageFile(id);
  const wanted = [
    ...(isOwn ? [join(dirname(id), "__mocks__", parse(id).name)] : []),
    ...(/^[./]/.test(specifier)
      ? []
      : [join(root, "__mocks__", specifier.replace(/^node:/, ""))]),
  ];
  const candidates = wanted
    .flatMap((stem) => [stem, join(stem, "index")])
    .flatMap((stem) => EXTENSIONS.map((end) => stem + end));
  return candidates.find((path) => existsSync(path));
}
