import { statSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "../shared/errors.ts";
import { findConfigFile, toUserConfig } from "./config-file.ts";
import { mergeConfig, type UserConfig } from "./define.ts";
import type { Config } from "./options/index.ts";
import { findProjectPaths, nameOfFolder } from "./project-paths.ts";
import type { ConfigNode, ProjectReader } from "./project-reader.ts";
import { findTestFiles } from "./test-files.ts";

/** The projects that a config stands for. */
export async function listProjects(
  node: ConfigNode,
  reader: ProjectReader,
): Promise<Config[]> {
  const { projects: entries, root } = node.config;
  if (!entries) return [node.config];

  const found: Config[] = [];
  for (const [index, entry] of entries.entries()) {
    if (typeof entry !== "string")
      found.push(...(await fromInline(entry, index, node, reader)));
  }
  const patterns = entries.filter((entry) => typeof entry === "string");
  const places = await findProjectPaths(patterns, root);
  if (places.length === 0 && patterns.length === entries.length)
    throw new UsageError(
      `test.projects matches no project, in ${node.chain.at(-1) ?? root}`,
    );
  for (const place of places) found.push(...(await fromPath(place, node.chain, reader)));
  return found;
}

/** The projects of a folder or a config file. `chain` is that of the config which listed it. */
async function fromPath(
  place: string,
  chain: string[],
  reader: ProjectReader,
): Promise<Config[]> {
  const isFolder = statSync(place).isDirectory();
  const folder = isFolder ? place : dirname(place);
  const file = isFolder ? findConfigFile(place) : place;

  const listsItself = file !== undefined && chain.includes(file);
  const visit = `${file ?? folder} ${listsItself}`;
  if (reader.visited.has(visit)) return [];
  reader.visited.add(visit);

  const user = await reader.load(file);
  const config = reader.create(user, folder, nameOfFolder(folder), file);
  if (!config) return [];
  if (!file) return (await findTestFiles(config)).length > 0 ? [config] : [];
  if (listsItself) return [config];
  return listProjects({ user, config, chain: [...chain, file] }, reader);
}

/** The project that is written at this index of the parent's list. */
async function fromInline(
  entry: unknown,
  index: number,
  parent: ConfigNode,
  reader: ProjectReader,
): Promise<Config[]> {
  const written = await toUserConfig(
    entry,
    "An entry of test.projects",
    parent.config.mode,
  );
  const { extends: source = true, ...own } = written;
  const base = source ? inheritable(await reader.loadBase(source, parent)) : {};
  const user = mergeConfig(base, own);
  const config = reader.create(
    user,
    parent.config.root,
    String(index),
    parent.chain.at(-1),
  );
  return config ? [config] : [];
}

/** What an inline project takes from the config that it extends. */
function inheritable(config: UserConfig): UserConfig {
  const none = { root: undefined, projects: undefined, name: undefined };
  return { ...config, root: undefined, test: { ...config.test, ...none } };
}
