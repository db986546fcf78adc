import { resolve } from "node:path";
import { mergeConfig, type UserConfig } from "./define.ts";
import {
  type Config,
  type GivenOptions,
  OPTIONS,
  resolveConfig,
} from "./options/index.ts";
import type { Option } from "./options/option.ts";
import { FILE_REPORTERS, withStandIns } from "./options/reports.ts";
import { applyPlugins } from "./plugins.ts";
import { readOptions } from "./read-options.ts";

/** The options of a run that has both a file and flags. Neither argument is changed. */
function overlay(file: GivenOptions, flags: GivenOptions): GivenOptions {
  const given = { ...file, ...flags };
  for (const [name, { kind }] of Object.entries<Option>(OPTIONS)) {
    const [under, over] = [Reflect.get(file, name), Reflect.get(flags, name)];
    if (kind === "object" && under && over)
      Reflect.set(given, name, mergeConfig(under, over));
  }
  // As a flag it is a request. In a file it only says what --typecheck would mean.
  if (flags["typecheck.only"]) given.typecheck ??= flags["typecheck.enabled"] ?? true;
  const cliExclude = [...(given.cliExclude ?? []), ...(flags.exclude ?? [])];
  return { ...given, exclude: file.exclude, cliExclude };
}

/** Flags win over the file, and the file over the defaults. A root is relative to `base`. */
export async function combineOptions(
  written: UserConfig,
  typed: GivenOptions,
  base: string,
  unsupported: Set<string>,
): Promise<Config> {
  const plugged = await applyPlugins(written, typed, base, unsupported);
  const file = withStandIns(readOptions(plugged.user, unsupported), unsupported);
  const flags = withStandIns(typed, unsupported);
  const given = overlay(file, flags);
  const config = resolveConfig({
    ...given,
    root: resolve(base, given.root ?? "."),
    reporterObjects: flags.reporter ? flags.reporterObjects : given.reporterObjects,
    outputFile: flags.outputFile ?? filesInUse(file.outputFile, given.reporter),
  });
  config.resolve.hasPlugins = plugged.hasPlugins;
  return { ...config, startVite: plugged.startVite, outputFileAsGiven: given.outputFile };
}

/** A config may name files for reporters that this run does not use. */
function filesInUse(
  paths: Record<string, string> = {},
  reporters: string[] = [],
): Record<string, string> {
  const isUsed = (name: string): boolean =>
    reporters.some((each) =>
      name ? each === name : FILE_REPORTERS.includes(each) && !paths[each],
    );
  return Object.fromEntries(Object.entries(paths).filter(([name]) => isUsed(name)));
}
