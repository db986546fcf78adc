import { describe, expect, test } from "bun:test";
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../course/stages.ts";
import { readTree, writeTree } from "../course/tree.ts";
import { makeFolder, plainEnv } from "./support.ts";

// With a stand-in for npm. tools/package/readme.test.ts has the real one.

function makeClone() {
  const root = makeFolder([
    ...[...readTree(ROOT, "tools")].filter(([path]) => path.startsWith("tools/launch")),
    [
      "package.json",
      `{ "type": "module", "packageManager": "pnpm@1.2.3", "devDependencies": { "tool": "1" } }`,
    ],
    ["impls/00-a/package.json", `{ "dependencies": { "part": "1" } }`],
    ["pnpm-lock.yaml", "---\npnpm: 1.2.3\n---\npackages: 1\n"],
    ["installs.log", ""],
  ]);
  const start = (args, env = {}) =>
    Bun.spawn(["node", "tools/launch.js", ...args], {
      cwd: root,
      stderr: "pipe",
      env: {
        ...plainEnv,
        npm_config_user_agent: "npm/11.0.0",
        npm_execpath: join(import.meta.dirname, "fixtures", "npm-cli.js"),
        BUN_PACKAGE: join(ROOT, "node_modules", "bun"),
        ...env,
      },
    });
  return {
    start,
    async launch(args = ["tool"], env = {}) {
      const { stdout, stderr, exited } = start(args, env);
      const [out, errors, code] = await Promise.all([
        stdout.text(),
        stderr.text(),
        exited,
      ]);
      return { out, errors, code };
    },
    path: (path) => join(root, path),
    write: (path, text) => writeTree(root, new Map([[path, text]])),
    installs: () => readFileSync(join(root, "installs.log"), "utf8").match(/.+/g) ?? [],
  };
}

describe("installing", () => {
  test("happens once, with the pinned pnpm, no prompt and nothing on stdout", async () => {
    const clone = makeClone();
    const args = ["a b", '"&"', "--flag"];
    expect(await clone.launch(["tool", ...args])).toMatchObject({
      code: 0,
      out: `${JSON.stringify(args)}\n`,
    });
    expect(await clone.launch()).toEqual({ code: 0, out: "[]\n", errors: "" });
    expect(clone.installs()).toEqual([
      expect.stringMatching(/--yes .*pnpm@1\.2\.3 .*install --frozen-lockfile/),
    ]);
  });

  test.each([
    ["a new lockfile", ({ write }) => write("pnpm-lock.yaml", "packages: 2\n")],
    ["a plain npm install", ({ write }) => write("node_modules/.package-lock.json", "")],
    [
      "an install that was cut short",
      ({ path }) => rmSync(path("node_modules/.pnpm-workspace-state-v1.json")),
    ],
    ["a lost record", ({ path }) => rmSync(path("node_modules/.pnpm/lock.yaml"))],
    [
      "a stage's lost package",
      ({ path }) => rmSync(path("impls/00-a/node_modules/part/package.json")),
    ],
    [
      "a Bun that is only a placeholder",
      ({ path, write }) => {
        renameSync(path("node_modules/bun"), path("real-bun"));
        write("node_modules/bun/bin/bun.exe", "");
      },
    ],
  ])("mends %s", async (_, damage) => {
    const clone = makeClone();
    await clone.launch();
    damage(clone);
    expect(await clone.launch()).toMatchObject({
      code: 0,
      errors: expect.stringContaining("Installing"),
    });
    expect(await clone.launch()).toEqual({ code: 0, out: "[]\n", errors: "" });
  });

  test("that fails runs nothing, and is tried again", async () => {
    const clone = makeClone();
    expect(await clone.launch(["tool"], { IS_OFFLINE: "1" })).toEqual({
      code: 7,
      out: "",
      errors: expect.stringContaining("did not finish"),
    });
    expect((await clone.launch()).code).toBe(0);
  });

  test("waits for one in another terminal, but not for one that died", async () => {
    const clone = makeClone();
    const other = Bun.spawn(["node", "-e", "process.stdin.resume()"], { stdin: "pipe" });
    clone.write(".installing", String(other.pid));
    const child = clone.start(["tool"]);
    const { value } = await child.stderr.getReader().read();
    expect(String(Buffer.from(value))).toStartWith("Waiting for another install");
    expect(clone.installs()).toEqual([]);
    other.kill();
    await other.exited;
    expect(await child.exited).toBe(0);
    expect(existsSync(clone.path(".installing"))).toBe(false);
  });
});

describe("the program", () => {
  test("gives its exit code", async () => {
    expect((await makeClone().launch(["bun", "-e", "process.exit(3)"])).code).toBe(3);
  });

  // Windows has no signal that a program can catch from another.
  test.skipIf(process.platform === "win32").each([
    ["catches", "process.on('SIGTERM', () => process.exit(5));", [5, null]],
    ["dies of", "", [null, "SIGTERM"]],
  ])("%s a signal that is sent to the script", async (_, handler, ending) => {
    const code = `${handler} console.log("ready"); setTimeout(() => {}, 60_000);`;
    const child = makeClone().start(["node", "-e", code]);
    await child.stdout.getReader().read();
    child.kill("SIGTERM");
    await child.exited;
    expect([child.exitCode, child.signalCode]).toEqual(ending);
  });
});

describe("a flag with no -- before it", () => {
  test.each([
    ["course", "--watch", { npm_config_watch: "true" }],
    ["course", "--exercise", { npm_config_exercise: "2" }],
    ["course", "--no-install", { npm_config_install: "" }],
    ["test", "--all", { npm_config_all: "true" }],
    ["example:28", "--browser", { npm_config_browser: "true" }],
  ])("stops %s, when npm has kept %s", async (script, flag, settings) => {
    const env = { npm_lifecycle_event: script, ...settings };
    const clone = makeClone();
    expect(await clone.launch(["tool"], env)).toEqual({
      code: 1,
      out: "",
      errors: expect.stringMatching(
        new RegExp(`kept ${flag} .*\\n +npm run ${script} -- `),
      ),
    });
    expect((await clone.launch(["tool", flag], env)).code).toBe(0);
  });

  test("is not mistaken for a browser in the user's .npmrc", async () => {
    const env = { npm_lifecycle_event: "example:28", npm_config_browser: "firefox" };
    expect((await makeClone().launch(["tool"], env)).code).toBe(0);
  });
});

test("every script but the install's own goes through the launcher", () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const others = Object.keys(scripts).filter(
    (name) => !scripts[name].startsWith("node tools/launch.js"),
  );
  expect(others).toEqual(["prepare"]);
});
