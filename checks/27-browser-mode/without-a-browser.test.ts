import { check, checkWith, contains, lacks, same, section } from "../support/check.ts";
import {
  createProject,
  exitsWithFailure,
  runFiles,
  succeeds,
  uses,
} from "../support/command.ts";
import { launchOf, projectWithPrograms } from "../support/fake-browser.ts";
import { IS_WINDOWS } from "../support/machine.ts";

const FILES = { "a.test.ts": `${uses("test")} test("t", () => ran("in Node"));` };

section("Also in this stage");

check("with no browser, nothing runs, and the message says how to get one", async () => {
  const run = await runFiles(FILES, ["--browser"], {
    env: { RUNLET_BROWSER: "/absent/chromium" },
  });
  exitsWithFailure(run);
  same(run.ran, []);
  contains(run.output, "/absent/chromium", /install/i);
});

check(
  "a provider names the browser, and what else it asks for is a warning",
  async () => {
    const runWith = (options: object) => {
      const browser = { enabled: true, provider: { name: "playwright", options } };
      const config = `export default ${JSON.stringify({ test: { browser } })};`;
      return runFiles({ ...FILES, "runlet.config.ts": config });
    };
    const launchOptions = { executablePath: "/absent/named" };
    const { output } = await runWith({ launchOptions });
    contains(output, "no browser at /absent/named");
    lacks(output, "provider");
    const slow = await runWith({ launchOptions: { ...launchOptions, slowMo: 5 } });
    contains(slow.output, "slowMo of the browser provider");
  },
);

check("files can be listed with no browser", async () => {
  const run = await createProject(FILES).run(["list", "--filesOnly", "--browser"], {
    env: { RUNLET_BROWSER: "/absent/chromium" },
  });
  succeeds(run);
  contains(run.stdout, "a.test.ts");
});

checkWith(
  { isMet: IS_WINDOWS, what: "the install folders of Windows" },
  "Chrome and Edge are found where Windows installs them",
  async () => {
    for (const program of [
      "programs/Google/Chrome/Application/chrome.exe",
      "local/Google/Chrome/Application/chrome.exe",
      "x86/Microsoft/Edge/Application/msedge.exe",
    ]) {
      const project = projectWithPrograms([program]);
      const env = {
        PATH: project.root,
        ProgramFiles: `${project.root}/programs`,
        // Windows copies this one to ProgramFiles when it starts a process.
        ProgramW6432: `${project.root}/programs`,
        "ProgramFiles(x86)": `${project.root}/x86`,
        LOCALAPPDATA: `${project.root}/local`,
      };
      contains((await launchOf(project, [], { env })).executablePath, program);
    }
  },
);

checkWith(
  { isMet: process.platform === "darwin", what: "the install folders of macOS" },
  "Chrome and Edge are found where macOS installs them",
  async () => {
    for (const name of ["Google Chrome", "Microsoft Edge"]) {
      const project = projectWithPrograms([
        `Applications/${name}.app/Contents/MacOS/${name}`,
      ]);
      const env = { PATH: project.root, HOME: project.root };
      // One that this machine really has may come first.
      contains(
        (await launchOf(project, [], { env })).executablePath,
        /\/Applications\/.*\.app\//,
      );
    }
  },
);

check("coverage is refused only if a browser's project is going to run", async () => {
  const project = createProject({
    ...FILES,
    "runlet.config.ts": `export default { test: { projects: [
      { test: { name: "node" } }, { test: { name: "ui", browser: { enabled: true } } },
    ] } };`,
  });
  const run = await project.run(["run", "--coverage"]);
  exitsWithFailure(run);
  same(run.ran, []);
  contains(run.output, /coverage/i, /browser/i);
  succeeds(await project.run(["run", "--coverage", "--project=node"]));
});
