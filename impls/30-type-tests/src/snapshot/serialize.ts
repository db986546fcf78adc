import type { NewPlugin, Plugin } from "@vitest/pretty-format";
import { AsymmetricMatcher } from "../expect/asymmetric.ts";
import { isRecord } from "../expect/equality/contents.ts";
import { isMockFunction } from "../mock/state.ts";
import { misuse } from "../shared/errors.ts";
import { isAsymmetric, isObject } from "../shared/kinds.ts";
import { library } from "../shared/libraries.ts";
import { settings } from "../shared/settings.ts";

/** The user's, newest first. */
export const serializers: Plugin[] = [];

export function addSnapshotSerializer(serializer: Plugin): void {
  if (typeof serializer?.test !== "function")
    misuse("expect.addSnapshotSerializer", "{ test, serialize }", serializer);
  serializers.unshift(serializer);
}

/** Every option here is Vitest's. Change one, and its snapshots stop matching. */
export function serialize(value: unknown): string {
  const { format, plugins } = library("@vitest/pretty-format");
  // The plugin for errors is meant for diffs. A snapshot has only name and message.
  const { Error: _forDiffs, ...builtIn } = plugins;
  const text = format(value, {
    maxOutputLength: 2 ** 27,
    escapeRegex: true,
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
    plugins: [...serializers, matcherPlugin, ...Object.values(builtIn), spyPlugin],
    ...settings.snapshotFormat,
  });
  return text.replace(/\r\n?/g, "\n");
}

const spyPlugin: NewPlugin = {
  test: isMockFunction,
  serialize(spy, config, indentation, depth, refs, print) {
    const name = spy.getMockName();
    const label = name === "vi.fn()" ? "[MockFunction]" : `[MockFunction ${name}]`;
    const { calls, results } = spy.mock;
    if (calls.length === 0) return label;
    const { indent, min, spacingOuter } = config;
    const inner = indentation + indent;
    const lists = Object.entries({ calls, results }).map(
      ([key, list]) => `${inner}"${key}": ${print(list, config, inner, depth, refs)}`,
    );
    const body = min ? lists.join(", ") : `${lists.join(`,${spacingOuter}`)},`;
    return `${label} {${spacingOuter}${body}${spacingOuter}${indentation}}`;
  },
};

/** Hands a placeholder of ours to the library, in the shape that it knows. */
const matcherPlugin: NewPlugin = {
  test: (value) => value instanceof AsymmetricMatcher,
  serialize(matcher: AsymmetricMatcher, config, indentation, depth, refs, print) {
    const { name, args, isNot } = matcher;
    const label = name.replace(/^\w/, (first) => first.toUpperCase());
    const known = {
      $$typeof: Symbol.for("jest.asymmetricMatcher"),
      sample: name === "stringMatching" ? new RegExp(args[0] as string) : args[0],
      toString: () => label.replace(/(?=Containing|Matching)/, isNot ? "Not" : ""),
      toAsymmetricMatcher: () => describeMatcher(matcher, config.plugins),
    };
    return print(known, config, indentation, depth, refs);
  },
};

/** For the placeholders that have no value to print inside them. */
function describeMatcher(
  { name, args, isNot }: AsymmetricMatcher,
  plugins: Plugin[],
): string {
  const [sample, digits = 2] = args as [any, number?];
  const not = isNot ? "Not" : "";
  if (name === "anything") return "Anything";
  if (name === "any") return `Any<${sample.name || "<anonymous>"}>`;
  if (name === "closeTo")
    return `Number${not}CloseTo ${sample} (${digits} digit${digits === 1 ? "" : "s"})`;
  if (name === "schemaMatching") return `Schema${not}Matching`;
  const { format } = library("@vitest/pretty-format");
  const texts = args.map((arg) => format(arg, { escapeString: false, plugins }));
  return `${isNot ? "not." : ""}${name}<${texts.join(", ")}>`;
}

/** A copy of the value with the pattern's matchers in place of what they accepted. */
export function withMatchers(value: any, pattern: any): unknown {
  if (isAsymmetric(pattern)) return pattern;
  const isPlain = isObject(pattern) && (Array.isArray(pattern) || isRecord(pattern));
  if (!isPlain) return value;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  for (const key of Object.keys(pattern))
    copy[key] = withMatchers(value[key], Reflect.get(pattern, key));
  return copy;
}
