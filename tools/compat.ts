import { join } from "node:path";
import { compareNames } from "./compat/names.ts";
import { prepareApp, prepareReference, prepareSuite } from "./compat/prepare.ts";
import { SUITES } from "./compat/suites.ts";
import { listDifferences, runSuite, runVitest } from "./compat/verdicts.ts";
import { BUN, CourseError, ROOT } from "./course/stages.ts";

const ALL = new Map([
  ...SUITES.map((suite) => [suite.name, () => prepareSuite(suite)] as const),
  ...["react-app", "vue-app", "svelte-app"].map(
    (name) => [name, () => prepareApp(name)] as const,
  ),
]);

const NAMES = ["names", ...ALL.keys()];

/** Returns whether runlet agreed with Vitest on Node. Bun's figures are only reported. */
function compare(name: string): boolean {
  if (name === "names") return compareNames();
  const prepare = ALL.get(name);
  if (!prepare)
    throw new CourseError(`No suite is named ${name}. There are: ${NAMES.join(", ")}`);
  const { node, vitest } = prepareReference();
  const folder = prepare();
  const reference = runVitest(folder, node, vitest);
  const passed = [...reference.verdicts.values()].filter(
    ({ status }) => status === "passed",
  );
  console.log(
    `\n${name}: Vitest passes ${passed.length} of ${reference.verdicts.size} in ${reference.seconds.toFixed(1)}s`,
  );

  const [onNode] = Object.entries({ Node: node, Bun: BUN }).map(([label, runtime]) => {
    const run = runSuite(folder, runtime, join(ROOT, "dist", "cli.js"));
    const differences = listDifferences(reference.verdicts, run.verdicts);
    if (run.exitCode !== reference.exitCode)
      differences.push(`The exit code is ${run.exitCode}`);
    const agreed = [...reference.verdicts].filter(
      ([key, { status }]) => run.verdicts.get(key)?.status === status,
    );
    console.log(
      `  runlet on ${label}: ${agreed.length} of ${reference.verdicts.size} agree, in ${run.seconds.toFixed(1)}s`,
    );
    for (const line of differences.slice(0, 30)) console.log(`    ${line}`);
    return differences.length === 0 && passed.length > 0;
  });
  return onNode!;
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
  process.exitCode = names.map(compare).every(Boolean) ? 0 : 1;
} catch (error) {
  if (!(error instanceof CourseError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
