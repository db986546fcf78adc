import { OPTIONS } from "../config/options/index.ts";
import type { Option } from "../config/options/option.ts";

export function helpText(): string {
  const options = Object.entries<Option>(OPTIONS);
  const commands = options.flatMap(([name, { command }]) =>
    command ? `  ${name.padEnd(8)} ${command}` : [],
  );
  const flags = options.flatMap(([name, { kind, short, help }]) => {
    const flag = `--${name}${kind === "switch" ? "" : ` <${kind}>`}`;
    return help ? `  ${short ? `-${short},` : "   "} ${flag.padEnd(28)} ${help}` : [];
  });
  return [
    "Usage: runlet [command] [filters] [flags]",
    commands.join("\n"),
    flags.join("\n"),
    "The options of a config file are flags too, with dots: --retry.delay=100",
  ].join("\n\n");
}
