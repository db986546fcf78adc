import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { withGlobalSetup } from "../host/global-setup.ts";
import type { Workspace } from "../host/projects.ts";
import { openWorkspace, type Request } from "../host/start.ts";
import { toError } from "../suite/errors.ts";
import { Folders } from "./folders.ts";
import { changesEverything } from "./graph.ts";
import { Inbox } from "./inbox.ts";
import { HELP, readKeys } from "./keys.ts";
import { selectSpecs } from "./related.ts";
import { Session } from "./session.ts";

/** Runs until the user quits. Resolves to whether nothing is failing by then. */
export async function watch(first: Workspace, request: Request): Promise<boolean> {
  const { stdout, stderr } = request.streams;
  const inbox = new Inbox();
  const folders = new Folders((path) => inbox.addChange(path));
  const complain = (thrown: unknown): undefined =>
    void stderr.write(`${toError(thrown).message}\n`);
  readKeys(stdout, (key) => inbox.addKey(key));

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
    const specs = await selectSpecs(workspace, request.filters).catch(complain);
    let isEmpty = !specs;
    if (specs) await inbox.during(() => session.run(specs));
    await session.affectedBy([], folders);
    announce();

    for (;;) {
      const news = await inbox.next();
      const key = "key" in news ? news.key : undefined;
      if (key === "q") return session.failingFiles === 0 && !isEmpty;
      if (!("key" in news) && changesEverything(workspace, news)) return undefined;
      const chosen = await (
        "key" in news ? session.chosenBy(news) : session.affectedBy(news, folders)
      ).catch(complain);
      if (chosen?.length) {
        stdout.write(`\nRunning ${chosen.length} file(s) again\n`);
        isEmpty = false;
        await inbox.during(() =>
          beforeRerun().then(() => session.run(chosen, key === "u")),
        );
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
      const verdict = await withGlobalSetup(config, projects, (beforeRerun) =>
        serve(workspace, session, beforeRerun).finally(() => session.pool.close()),
      );
      if (verdict !== undefined) return verdict;
    } catch (thrown) {
      // A config that is half written is no reason to stop.
      complain(thrown);
      stdout.write("\nWaiting for changes.\n");
      const news = await inbox.next();
      if ("key" in news && news.key === "q") return false;
    }
    stdout.write("\nReading the config again\n");
  }
}
