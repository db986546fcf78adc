import { Writable } from "node:stream";
import type { Config } from "../config/options/index.ts";
import type { Workspace } from "../config/workspace.ts";
import { withSlashes } from "../shared/paths.ts";
import type { Output } from "../shared/reporter.ts";
import type { Streams } from "./output.ts";

export interface TestProject {
  name: string;
  config: { root: string; name: string } & Record<string, any>;
}

export type Vitest = ReturnType<typeof createVitest>;

/** What `onInit` is given: the parts of Vitest's main object that describe a run. */
export function createVitest(workspace: Workspace, streams: Streams) {
  const { config } = workspace;
  const root = toProject(config);
  const projects = workspace.projects.map((each) =>
    each === config ? root : toProject(each),
  );
  const paths = config.outputFileAsGiven;
  Object.assign(root.config, {
    outputFile: paths?.[""] ?? paths,
    watch: Boolean(workspace.isWatched),
    coverage: {
      enabled: Boolean(config.coverage),
      reportsDirectory: config.coverage?.folder,
    },
  });
  return {
    // Reporters compare this with Vitest's versions, to choose how to behave.
    version: "5.1.2",
    mode: "test",
    config: root.config,
    logger: createLogger(streams),
    projects,
    getRootProject: () => root,
    getProjectByName: (name = "") => projects.find((each) => each.name === name) ?? root,
  };
}

function toProject(config: Config): TestProject {
  const { name = "", root } = config;
  return { name, config: { ...config, name, root: withSlashes(root) } };
}

function createLogger({ stdout, stderr }: Streams) {
  const [outputStream, errorStream] = [toStream(stdout), toStream(stderr)];
  const console = new globalThis.console.Console(outputStream, errorStream) as Console;
  const { log, warn, error } = console;
  const printError = (thrown: any): void => error(thrown?.stack ?? thrown);
  return { console, log, warn, error, printError, outputStream, errorStream };
}

function toStream(output: Output): Writable {
  return new Writable({ write: (chunk, _, done) => done(void output.write(`${chunk}`)) });
}
