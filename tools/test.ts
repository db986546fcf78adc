import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { describeSkip, explain } from "./course/check.ts";
import { currentDepth, isTried } from "./course/depth.ts";
import { browserChecksOf, checksOf, runChecks } from "./course/run-checks.ts";
import { makeScratch, removeScratch } from "./course/scratch.ts";
import {
  BUN,
  CourseError,
  findStage,
  fromUser,
  listStages,
  ROOT,
  type Stage,
  stagesUpTo,
} from "./course/stages.ts";
import { buildForTests } from "./site/build.ts";

interface Tally {
  title: string;
  passed: number;
  failed: number;
  details: string[];
  /** A line for each check that this machine cannot run. */
  notRun?: string[];
}

/** A stage keeps the promises of every stage before it, as well as its own. */
async function checkStage(
  stage: Stage,
  folderOf: (owner: Stage) => string | false = checksOf,
  folder = stage.folder,
): Promise<Tally> {
  const tally: Tally = { title: stage.name, passed: 0, failed: 0, details: [] };
  for (const owner of stagesUpTo(stage)) {
    const checks = folderOf(owner);
    if (!checks || !existsSync(join(ROOT, checks))) continue;
    const { passed, failures, skips } = await runChecks({ checks, folder });
    tally.passed += passed;
    tally.failed += failures.length;
    (tally.notRun ??= []).push(...skips.map(describeSkip));
    tally.details.push(...failures.map((failure) => explain(failure, owner)));
  }
  return tally;
}

async function testTools(file: string, env = {}): Promise<Tally> {
  const scratch = makeScratch("report");
  const report = join(scratch, "junit.xml");
  const flags = ["--timeout=120000", "--reporter=junit", `--reporter-outfile=${report}`];
  const child = Bun.spawn([BUN, "test", `./${file}`, ...flags], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdout: "ignore",
    stderr: "pipe",
  });
  const [log, code] = await Promise.all([
    new Response(child.stderr).text(),
    child.exited,
  ]);

  const xml = (await Bun.file(report).exists()) ? readFileSync(report, "utf8") : "";
  removeScratch(scratch);
  const count = (name: string): number =>
    Number(new RegExp(` ${name}="(\\d+)"`).exec(xml)?.[1] ?? 0);
  const passed = count("tests") - count("failures") - count("skipped");
  // A file that crashed, or ran nothing, is a failure even if no test says so.
  const failed = Math.max(count("failures"), code === 0 && passed > 0 ? 0 : 1);
  return { title: file, passed, failed, details: failed > 0 ? [log] : [] };
}

function testsIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".test.ts"))
    .sort()
    .map((name) => `${folder}/${name}`);
}

/** RUNLET_SITE may name a site that is built already, which saves some minutes. */
function siteJobs(): (() => Promise<Tally>)[] {
  let site = process.env.RUNLET_SITE;
  if (!site) {
    console.log("Building the site, which takes a few minutes.");
    const folder = (site = makeScratch("site"));
    process.on("exit", () => removeScratch(folder));
    const { hasBuilt, log } = buildForTests(folder);
    const failure = { title: "the site's build", passed: 0, failed: 1, details: [log] };
    if (!hasBuilt) return [async () => failure];
  }
  const env = { RUNLET_SITE: resolve(site) };
  return testsIn("tools/tests/browser").map((file) => () => testTools(file, env));
}

/** With this variable, the proof of the steps is of those that need a browser. */
const proveBrowserSteps = (): Promise<Tally> =>
  testTools("tools/tests/lessons.test.ts", { RUNLET_IN_BROWSER: "1" });

/** All of them, or the one with this name. */
function packageJobs(name?: string): (() => Promise<Tally>)[] {
  const files = testsIn("tools/package");
  const chosen = files.filter((file) => !name || file.endsWith(`/${name}.test.ts`));
  if (chosen.length === 0)
    throw new CourseError(`There is no test "${name}" among ${files.join(", ")}`);
  return chosen.map((file) => () => testTools(file));
}

function listJobs([mode, number, folder]: string[]): (() => Promise<Tally>)[] {
  // These two are apart from the rest, because one needs the network and one a browser.
  if (mode === "--package") return packageJobs(number);
  if (mode === "--browser" && number === "site") return siteJobs();
  if (mode === "--browser" && number === "steps") return [proveBrowserSteps];
  if (mode === "--browser" && number) {
    const stage = findStage(number);
    const runner = folder ? fromUser(folder) : join(ROOT, "my-runner");
    return [() => checkStage(stage, browserChecksOf, runner)];
  }
  if (mode === "--browser") {
    const stages = listStages().filter((stage) =>
      existsSync(join(ROOT, browserChecksOf(stage))),
    );
    return [
      ...stages.map((stage) => () => checkStage(stage, browserChecksOf)),
      proveBrowserSteps,
      ...siteJobs(),
    ];
  }
  if (mode && mode !== "--all")
    throw new CourseError(`Unknown argument "${mode}". The only flag is --all.`);
  // The tools' tests read the variable too.
  if (mode) process.env.RUNLET_ALL = "1";
  const depth = currentDepth();
  return [
    ...testsIn("tools/tests").map(
      (file) => () => testTools(file, { RUNLET_WHOLE_SUITE: "1" }),
    ),
    ...listStages()
      .map(
        (stage) => () =>
          checkStage(stage, (owner) => isTried(owner, stage, depth) && checksOf(owner)),
      )
      .reverse(),
  ];
}

function listJobsOrExit(args: string[]): (() => Promise<Tally>)[] {
  try {
    return listJobs(args);
  } catch (error) {
    if (!(error instanceof CourseError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}

// pnpm passes on the two dashes that npm needs.
const jobs = listJobsOrExit(process.argv.slice(2).filter((arg) => arg !== "--"));
const total = { passed: 0, failed: 0 };
// Many stages run the same check, and once is enough to say so.
const allNotRun = new Set<string>();

async function work(): Promise<void> {
  for (let job = jobs.shift(); job; job = jobs.shift()) {
    const { title, passed, failed, details, notRun = [] } = await job();
    console.log(
      `${failed > 0 ? "✗" : "✓"} ${title.padEnd(40)} ${passed} of ${passed + failed}`,
    );
    for (const detail of details) console.log(`\n${detail}\n`);
    for (const line of notRun) allNotRun.add(line);
    total.passed += passed;
    total.failed += failed;
  }
}

// A browser keeps several processors busy by itself.
const lanes = process.argv[2] === "--browser" ? 1 : availableParallelism();
await Promise.all(Array.from({ length: lanes }, work));
if (allNotRun.size > 0) console.log(`\n${[...allNotRun].join("\n")}`);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
