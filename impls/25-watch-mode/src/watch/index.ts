import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { changesEverything, ENV_FILE } from "../graph/affected.ts";
import { CODE } from "../graph/imports.ts";
import { selectSpecs } from "../graph/select.ts";
import { withGlobalSetup } from "../host/global-setup.ts";
import type { Workspace } from "../host/projects.ts";
import { openWorkspace, type Request } from "../host/start.ts";
import { toError } from "../suite/errors.ts";
import { Folders } from "./folders.ts";
import { Inbox } from "./inbox.ts";
import { HELP, readKeys } from "./keys.ts";
import { Session } from "./session.ts";

/** Runs until the user quits. Resolves to whether nothing is failing by then. */
export async function watch(first: Workspace, request: Request): Promise<boolean> {
  const { stdout, stderr } = request.streams;
  const inbox = new Inbox();
  const folders = new Folders((path) => inbox.addChange(path));
  const complain = (thrown: unknown): undefined =>
    void stderr.write(`${toError(thrown).message}\n`);
  readKeys(stdout, (key) => inbox.addKey(key));
  let hasQuit = false;

  /** Resolves to a verdict, or to nothing if the config has to be read again. */
  async function serve(
    workspace: Workspace,
    session: Session,
    beforeRerun: () => Promise<void>,
  ): Promise<boolean | undefined> {
    const announce = (): void => {
      const failing =
        session.failingFiles > 0 ? `${session.failingFiles} file(s) failing. ` : "";
      stdout.write(`\n${failing}Waiting for changes.\n${HELP}\n`);
    };
    const { config, projects } = workspace;
    // To start again for a set-up's own .env file would only have it written again.
    if ([config, ...projects].some(({ globalSetup }) => globalSetup.length > 0))
      await inbox.endRun((path) => ENV_FILE.test(path));
    inbox.beginRun();
    const specs = await selectSpecs(workspace, request.filters).catch(complain);
    let isEmpty = !specs;
    if (specs) await session.run(specs);
    await inbox.endRun();
    await session.affectedBy([], folders);
    announce();

    for (;;) {
      const news = await inbox.next();
      const key = "key" in news ? news.key : undefined;
      hasQuit = key === "q";
      if (hasQuit) return session.failingFiles === 0 && !isEmpty;
      const changes = "key" in news ? [] : news;
      if (changesEverything(workspace, changes) || (await session.hasNewProject(changes)))
        return undefined;
      const chosen = await (
        "key" in news ? session.chosenBy(news) : session.affectedBy(news, folders)
      ).catch(complain);
      if (chosen?.length) {
        stdout.write(`\nRunning ${chosen.length} file(s) again\n`);
        isEmpty = false;
        inbox.beginRun();
        await beforeRerun();
        await session.run(chosen, key === "u");
        await inbox.endRun();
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
      for (const { root } of [config, ...projects]) folders.addTree(root);
      for (const path of sources) folders.add(realpathSync(dirname(path)));
      const session = new Session(workspace, request);
      // The global set-up and its teardown may write files, just as tests do.
      inbox.beginRun();
      const verdict = await withGlobalSetup(config, projects, (beforeRerun) =>
        serve(workspace, session, beforeRerun).finally(() => {
          inbox.beginRun();
          return session.pool.close();
        }),
      );
      if (verdict !== undefined) return verdict;
    } catch (thrown) {
      // A config that is half written is no reason to stop.
      complain(thrown);
      if (hasQuit) return false;
      await inbox.endRun((path) => !CODE.test(path));
      stdout.write("\nWaiting for changes.\n");
      const news = await inbox.next();
      if ("key" in news && news.key === "q") return false;
    }
    stdout.write("\nReading the config again\n");
  }
}
