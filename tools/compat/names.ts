import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CourseError, ROOT } from "../course/stages.ts";
import { prepareReference, WORKSPACE } from "./prepare.ts";
import { type Run, runSuite, runVitest } from "./verdicts.ts";

/** By the thing that has them, as the manual calls it. */
type Names = Record<string, string[]>;

const MANUAL = "docs/manual/differences.md";

/** The table under the heading "Missing names": a thing, and then its names as code. */
export function readListed(manual: string): Names {
  const table = manual.split(/^#+ Missing names$/m)[1]?.split(/^#/m)[0] ?? "";
  const rows = [...table.matchAll(/^\|(.*?)\|(.*?)\|/gm)].slice(2);
  return Object.fromEntries(
    rows.map(([, owner, names]) => [
      owner!.trim(),
      names!.match(/(?<=`)[\w$]+(?=`)/g) ?? [],
    ]),
  );
}

/** A line for each name on which the manual is wrong. */
export function listUntruths(lacking: Names, listed: Names): string[] {
  return Object.keys({ ...lacking, ...listed }).flatMap((owner) => {
    const [absent = [], said = []] = [lacking[owner], listed[owner]];
    const unlisted = absent.filter((name) => !said.includes(name));
    const outdated = said.filter((name) => !absent.includes(name));
    return [
      ...unlisted.map((name) => `${owner} lacks ${name}, and the manual does not say so`),
      ...outdated.map(
        (name) => `${owner} is not missing ${name}, but the manual lists it`,
      ),
    ];
  });
}

/** Returns whether the manual lists exactly the names that Vitest has and we lack. */
export function compareNames(): boolean {
  const { node, vitest } = prepareReference();
  const folder = join(WORKSPACE, "names");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  copyFileSync(
    join(import.meta.dirname, "names-probe.mjs"),
    join(folder, "names.test.mjs"),
  );

  function namesFrom({ exitCode, verdicts }: Run): Names {
    const reasons = [...verdicts.values()].map(({ reason }) => reason);
    if (exitCode !== 0) throw new CourseError(`The probe failed: ${reasons.join("\n")}`);
    return JSON.parse(readFileSync(join(folder, "names.json"), "utf8"));
  }
  const all = namesFrom(runVitest(folder, node, vitest));
  const lacking = namesFrom(runSuite(folder, node, join(ROOT, "dist", "cli.js")));
  const untruths = listUntruths(
    lacking,
    readListed(readFileSync(join(ROOT, MANUAL), "utf8")),
  );

  const count = (names: Names): number => Object.values(names).flat().length;
  console.log(`\nnames: Vitest has ${count(all)}, and runlet lacks ${count(lacking)}`);
  console.log(`  ${MANUAL} is wrong about ${untruths.length}`);
  for (const line of untruths) console.log(`    ${line}`);
  return untruths.length === 0;
}
