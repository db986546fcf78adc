import type { Workspace } from "../config/workspace.ts";
import { affectsEveryTest } from "../graph/affected.ts";
import { withGlobalSetup } from "../host/global-setup.ts";
import { openWorkspace, type RunRequest } from "../host/run.ts";
import { selectSpecs } from "../host/select.ts";
import { closePipelines } from "../plugins/pipeline.ts";
import { toError } from "../shared/errors.ts";
import { realPath } from "../shared/paths.ts";
import { reportWrites } from "../shared/writes.ts";
import { EchoFilter } from "./echoes.ts";
import { FolderWatcher } from "./folder-watcher.ts";
import { KEY_HELP, readKeys } from "./keys.ts";
import { WatchQueue } from "./queue.ts";
import { WatchSession } from "./session.ts";

/** Runs until the user quits. Resolves to whether nothing is failing by then. */
export async function runWatchMode(
  first: Workspace,
  request: RunRequest,
): Promise<boolean> {
  const { stdout, stderr } = request.streams;
  const watcher = new FolderWatcher((path) => queue.addChange(path));
  const echoes = new EchoFilter(
    (path) => watcher.isNeeded(path),
    (paths) =>
      stdout.write(
        `\nThese files have changed during every run: ${paths.slice(0, 3).join(", ")}\n` +
          "A test may be writing them. Waiting for changes, or for a key.\n",
      ),
  );
  const queue = new WatchQueue(echoes);
  reportWrites((path) => echoes.noteWrite(path));
  const complain = (thrown: unknown): undefined =>
    void stderr.write(`${toError(thrown).message}\n`);
  readKeys(stdout, (key) => queue.addKey(key));
  let hasQuit = false;

  /** Resolves to a verdict, or to nothing if the config has to be read again. */
  async function serve(
    workspace: Workspace,
    session: WatchSession,
    beforeRerun: () => Promise<void>,
  ): Promise<boolean | undefined> {
    const announce = (): void =>
      stdout.write(
        `\n${[...session.problems, "Waiting for changes."].join(" ")}\n${KEY_HELP}\n`,
      );
    // Before the run, or a save of an import outside the watched trees would be missed.
    await session.affectedBy([], watcher);
    const specs = await selectSpecs(workspace, request.filters).catch(complain);
    let isEmpty = !specs;
    if (specs) await session.run(specs);
    await queue.endRun();
    announce();

    for (;;) {
      const news = await queue.next();
      const key = "key" in news ? news.key : undefined;
      hasQuit = key === "q";
      if (hasQuit) return session.problems.length === 0 && !isEmpty;
      const changes = "key" in news ? [] : news;
      if (affectsEveryTest(workspace, changes) || (await session.hasNewProject(changes)))
        return undefined;
      const chosen = await (
        "key" in news ? session.chosenBy(news) : session.affectedBy(news, watcher)
      ).catch(complain);
      if (chosen?.length) {
        stdout.write(`\nRunning ${chosen.length} file(s) again\n`);
        isEmpty = false;
        queue.beginRun();
        await beforeRerun();
        await session.run(chosen, key === "u");
        await queue.endRun();
      } else if (chosen && key) {
        stdout.write("\nNo test file to run\n");
      }
      if (chosen?.length || key) announce();
    }
  }

  for (let next: Workspace | undefined = first; ; next = undefined) {
    try {
      const workspace = next ?? (await openWorkspace(request));
      const { config, projects, sources } = workspace;
      for (const { root } of [config, ...projects]) watcher.addRoot(root);
      for (const path of sources) watcher.addNeeded(realPath(path));
      const session = new WatchSession(workspace, request, echoes);
      // The global set-up and its teardown may write files, just as tests do.
      queue.beginRun();
      const verdict = await withGlobalSetup(config, projects, (beforeRerun) =>
        serve(workspace, session, beforeRerun).finally(() => {
          queue.beginRun();
          return session.pool.close().then(() => closePipelines([config, ...projects]));
        }),
      );
      if (verdict !== undefined) return verdict;
    } catch (thrown) {
      // A config that is half written is no reason to stop.
      complain(thrown);
      if (hasQuit) return false;
      await queue.endRun();
      stdout.write("\nWaiting for changes.\n");
      const news = await queue.next();
      if ("key" in news && news.key === "q") return false;
    }
    stdout.write("\nReading the config again\n");
  }
}
