import { afterAll, beforeAll, expect, onTestFinished, test } from "bun:test";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { makeScratch, removeScratch } from "../course/scratch.ts";
import { listStages, ROOT } from "../course/stages.ts";

// Types the README's commands into a fresh clone, as someone who has only Node and npm.
// The tests follow on from one another, as the commands do.

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const blocks = [...read("README.md").matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) =>
  block.match(/.+/g).map((line) => line.replace(/ +#.*/, "")),
);
const [[start, runTests, serve], [startCourse, checkCourse]] = blocks;

const scratch = makeScratch("new user");
const clone = join(scratch, "runlet");
const INSTALL_TIME = 900_000;

const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(PATH|CI|INIT_CWD|npm_(?!config_).*|pnpm_.*)$/i.test(name),
);
const options = {
  cwd: clone,
  shell: true,
  env: {
    ...Object.fromEntries(inherited),
    // npm adds this checkout's programs, and npx adds pnpm.
    PATH: process.env.PATH.split(delimiter)
      .filter((folder) => !folder.includes("node_modules"))
      .join(delimiter),
    npm_config_yes: "false",
    // Empty, or npx would find a pnpm there and have nothing to ask.
    npm_config_cache: join(scratch, "npm-cache"),
    NO_COLOR: "1",
  },
};

function type(command, cwd = clone) {
  const { status, stdout, stderr } = spawnSync(command, { ...options, cwd });
  return { code: status, output: `${stdout}${stderr}` };
}

const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });
const changes = () => git(clone, "status", "--porcelain");
const ends = (code, text) => ({ code, output: expect.stringContaining(text) });
let untouched;

beforeAll(() => {
  // With the edits that are not yet committed.
  const files = git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  git(clone, "init", "--quiet");
  git(clone, "add", ".");
  untouched = changes();
}, INSTALL_TIME);
afterAll(() => removeScratch(scratch), INSTALL_TIME);

test("the test command is run as written, by CI and on each system", () => {
  expect(read(".ci/run").trimEnd().split("\n").at(-1)).toBe(runTests);
  const workflow = Bun.YAML.parse(read(".github/workflows/readme.yml"));
  const commands = workflow.jobs.commands.steps.map(({ run }) => run);
  expect(commands).toEqual(expect.arrayContaining([start, runTests]));
});

test(
  "the first command installs, runs the newest stage and changes no file",
  () => {
    const { code, output } = type(start);
    expect(output).toMatch(/Tests: [1-9]\d* passed, 0 failed.*What next/s);
    expect(output).toContain("Installing");
    expect(code).toBe(0);
    expect(changes()).toBe(untouched);
    expect(type(start).output).not.toContain("Installing");
  },
  INSTALL_TIME,
);

test("the site serves chapter 00 and its search, and runs no other chapter", async () => {
  const isWindows = process.platform === "win32";
  const server = spawn(serve, { ...options, detached: !isWindows });
  const closed = once(server, "close");
  onTestFinished(async () => {
    // As Ctrl-C would, to the shell and all that it started.
    if (isWindows) spawnSync("taskkill", ["/pid", String(server.pid), "/t", "/f"]);
    else if (server.exitCode === null) process.kill(-server.pid, "SIGINT");
    await closed;
  });
  let output = "";
  const site = await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on("data", (chunk) => {
        output += stripVTControlCharacters(String(chunk));
        const url = /http:\/\/localhost:\d+\//.exec(output)?.[0];
        if (url) resolve(url);
      });
    closed.then(() => reject(new Error(output)));
  });
  const get = async (path) => (await fetch(site + path)).text();

  expect(await get(`stages/${listStages()[0].name}.md?import`)).toContain("4 total");
  // The one command that the index needs has not been run yet.
  expect(output).not.toContain("--help");
  expect(await get("@localSearchIndexroot")).toContain(
    `${listStages().at(-1).name}.html#`,
  );
  expect(new Set(output.match(/stages\/\d\d(?=.*running)/g))).toEqual(
    new Set(["stages/00"]),
  );
  expect(changes()).toBe(untouched);
});

test(
  "the course's commands make a runner, which has a Bun, and check it",
  () => {
    expect(type(startCourse)).toEqual(ends(0, checkCourse));
    expect(type(checkCourse)).toEqual(ends(1, "First failure"));
    expect(type("npx bun src/index.ts", join(clone, "my-runner")).code).toBe(0);
    expect(type("npm run example:01")).toEqual(ends(0, "passed"));
  },
  INSTALL_TIME,
);

test("a flag that npm keeps for itself does not go unnoticed", () => {
  const check = `npm run course check 01 impls/${listStages()[1].name}`;
  expect(type(`${check} --exercise=1`).code).toBe(1);
  expect(type(`${check} --only`).output).toMatch(/npm run course -- check 01 .* --only/);
});

test(
  "the first command works after a plain npm install too",
  () => {
    removeScratch(join(clone, "node_modules"));
    expect(type("npm install").code).toBe(0);
    expect(type(start)).toEqual(ends(0, "What next"));
    expect(changes()).toBe(untouched);
  },
  INSTALL_TIME,
);
