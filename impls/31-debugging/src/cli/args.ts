import { type GivenOptions, OPTIONS } from "../config/options/index.ts";
import type { Option } from "../config/options/option.ts";
import { UsageError } from "../shared/errors.ts";

export function parseArgs(args: string[]): { filters: string[]; flags: GivenOptions } {
  const rest = [...args];
  const words: string[] = [];
  const flags: Record<string, unknown> = {};
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    // `npm test -- -t cart` needs the two dashes, and pnpm passes them on.
    if (arg === "--") continue;
    if (!arg.startsWith("-")) {
      words.push(arg);
      continue;
    }
    const [, written = "", inline] = /^([^=]*)(?:=(.*))?$/s.exec(arg)!;
    const isNegated = written.startsWith("--no-");
    const [name, option] = findOption(written);
    // Only after "=", or a filter that follows --json would be taken for a file to write.
    if (option.valueGoesTo && !isNegated && !/^(true|false|)$/.test(inline ?? "")) {
      Object.assign(flags, { [name]: true, [option.valueGoesTo]: inline });
    } else if (option.kind === "switch") {
      const isValueNext = wordsOf(option).includes(rest[0]!);
      const text = inline ?? (isValueNext ? rest.shift() : "true");
      const value = readValue(written, option, text);
      flags[name] = isNegated ? !value : value;
    } else {
      const value = readValue(
        written,
        option,
        inline ?? takeValue(rest, option) ?? option.fallback,
      );
      flags[name] = merge(
        option,
        flags[name],
        written.split(".").slice(name.split(".").length),
        value,
      );
    }
  }
  const command = Object.entries<Option>(OPTIONS).find(
    ([name, option]) => option.command && name === words[0],
  );
  if (command) {
    const [name, { kind }] = command;
    words.shift();
    flags[name] = kind === "list" ? words.splice(0) : true;
  }
  return { filters: words, flags };
}

function merge({ kind }: Option, earlier: any, keys: string[], value: unknown): unknown {
  if (kind === "list") return [...(earlier ?? []), value];
  if (kind === "paths") return { ...earlier, [keys.join(".")]: value };
  return kind === "object" ? setIn(earlier, keys, value) : value;
}

function setIn(owner: any, [key, ...rest]: string[], value: unknown): unknown {
  return key === undefined
    ? value
    : { ...owner, [key]: setIn(owner?.[key], rest, value) };
}

function findOption(written: string): [string, Option] {
  const camel = (text: string): string =>
    text.replace(/-(\w)/g, (_, next) => next.toUpperCase());
  const found = Object.entries<Option>(OPTIONS).find(([name, { kind, short }]) => {
    const long = written.replace(kind === "switch" ? /^--(no-)?/ : /^--/, "");
    if (!written.startsWith("--")) return written === `-${short}`;
    const hasMembers = kind === "paths" || kind === "object" || kind === "aliases";
    return (
      (kind !== "object" && camel(long) === name) ||
      (hasMembers && camel(long).startsWith(`${name}.`))
    );
  });
  if (!found) throw new UsageError(`Unknown flag ${written}. See --help for the flags.`);
  return found;
}

function wordsOf({ modes = [] }: Option): string[] {
  return ["true", "false", ...modes];
}

function takeValue(rest: string[], { looksLike }: Option): string | undefined {
  if (looksLike?.test(rest[0] ?? "") === false) return undefined;
  return /^--?[a-z]/i.test(rest[0] ?? "") ? undefined : rest.shift();
}

function readValue(written: string, option: Option, text: string | undefined): unknown {
  const { kind, modes } = option;
  const refuse = (needs: string): never => {
    const given = text === undefined ? "" : `, not "${text}"`;
    throw new UsageError(`${written} needs ${needs}${given}`);
  };
  if (kind === "number")
    return /^\d+$/.test(text ?? "") ? Number(text) : refuse("a whole number");
  if (text === undefined) return refuse("a value");
  if (kind === "aliases" || kind === "entries" || kind === "function")
    return refuse("to be in a config file");
  // Here nothing says what type a member has, so it has the one that it looks like.
  if (kind === "object")
    return /^(true|false|0|-?[1-9]\d{0,14})$/.test(text) ? JSON.parse(text) : text;
  if (kind === "text" || kind === "list" || kind === "paths") return text;
  if (modes?.includes(text)) return text;
  if (kind === "switch")
    return /^(true|false)$/.test(text)
      ? text === "true"
      : refuse(wordsOf(option).join(" or "));
  try {
    return new RegExp(text);
  } catch {
    return refuse("a regular expression");
  }
}
