// Faults that keep code from running at all. They are no chapter's, so they are told apart.

import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { findExporter, specifierFor } from "./needs.ts";
import { brokenLinks, namesUsed, outline, resolveIn } from "./outline.ts";
import { paint } from "./paint.ts";
import { isCode, lineAt, syntaxErrorIn } from "./parse.ts";
import { packagesAround } from "./trial.ts";
import type { Work } from "./work.ts";

/** The course's files and all that they import. A draft that nothing imports is left out. */
function filesInUse({ source, tree, answers }: Work): string[] {
  const paths = new Set(
    ["src/index.ts", "src/cli.ts", ...answers.keys()].filter((path) => source.has(path)),
  );
  for (const path of paths) {
    if (!isCode(path) || !tree.has(path)) continue;
    for (const { specifier } of outline(tree, path).links) {
      const target = specifier.startsWith(".") && resolveIn(source, path, specifier);
      if (target) paths.add(target);
    }
  }
  return [...paths].filter(isCode);
}

function describe(
  work: Work,
  kind: string,
  path: string,
  line: number,
  message: string,
): string {
  const code = work.source.get(path)!.split("\n")[line - 1]?.trim() ?? "";
  return `${paint("red", `✗ ${kind}`)} in ${path}:${line}\n  ${paint("dim", `${line} |`)} ${code}\n  ${message}`;
}

/** Syntax errors, or else imports of a file or a name that is not there. */
export function findFaults(work: Work): string[] {
  const { source } = work;
  const paths = filesInUse(work);
  const syntax = paths.flatMap((path) => {
    const error = syntaxErrorIn(path, source.get(path)!);
    const [, line, message] =
      /^:(\d+): (.*)/s.exec(error?.slice(path.length) ?? "") ?? [];
    return message ? describe(work, "Syntax error", path, Number(line), message) : [];
  });
  if (syntax.length > 0) return syntax;
  const imports = paths.flatMap((path) =>
    brokenLinks(work.tree, path)
      .filter(({ isType }) => !isType)
      .map(({ specifier, imported, start }) => {
        const target = resolveIn(source, path, specifier);
        const message = target
          ? `${target} does not export ${imported}.`
          : `There is no file ${specifier}.`;
        return describe(
          work,
          "Missing import",
          path,
          lineAt(source.get(path)!, start),
          message,
        );
      }),
  );
  return [...new Set(imports)];
}

/**
 * After a failure: a package that is not installed, or a name that is used and not imported.
 * Such code may never run, so these alone do not fail a folder.
 */
export function findLikelyCause(work: Work, happened: string): string | undefined {
  const { tree } = work;
  for (const path of filesInUse(work)) {
    const text = tree.get(path)!;
    const { links, units } = outline(tree, path);
    for (const { specifier, start } of links) {
      const name = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
      if (
        !name ||
        isBuiltin(specifier) ||
        !happened.includes(`Cannot find package '${name}'`)
      )
        continue;
      if (
        packagesAround(work.folder).some((packages) => existsSync(join(packages, name)))
      )
        continue;
      const advice = `The package is not installed. In your runner's folder, run: npm install ${name}`;
      return describe(work, "Missing import", path, lineAt(text, start), advice);
    }
    const bound = [
      ...links.map(({ local }) => local),
      ...units.flatMap(({ names }) => names),
    ];
    for (const [name, start] of units.flatMap((unit) => [
      ...namesUsed(tree, path, unit),
    ])) {
      if (bound.includes(name) || name in globalThis) continue;
      const isNamed = happened.includes(`${name} is not defined`);
      // A runner catches errors, so the failure need not name it. A type does no harm.
      const exporter = findExporter(tree, name);
      const isValue =
        exporter && outline(tree, exporter).units.some(({ key }) => key === name);
      if (!isNamed && !isValue) continue;
      const advice = exporter
        ? ` Add: import { ${name} } from "${specifierFor(path, exporter)}";`
        : "";
      const message = `${name} is neither imported nor declared.${advice}`;
      return describe(work, "Missing import", path, lineAt(text, start), message);
    }
  }
  return undefined;
}
