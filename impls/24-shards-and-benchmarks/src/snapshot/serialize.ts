import type { NewPlugin, Plugin } from "pretty-format";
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
  const { format, plugins } = library("pretty-format");
  const text = format(value, {
    plugins: [...serializers, matcherPlugin, spyPlugin, ...Object.values(plugins)],
    escapeRegex: true,
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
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
    return `${label} ${print({ calls, results }, config, indentation, depth, refs)}`;
  },
};

const matcherPlugin: NewPlugin = {
  test: (value) => value instanceof AsymmetricMatcher,
  serialize(
    { name, args, isNot }: AsymmetricMatcher,
    config,
    indentation,
    depth,
    refs,
    print,
  ) {
    const show = (value: unknown): string =>
      print(value, config, indentation, depth, refs);
    const [sample, digits = 2] = args as [any, number?];
    const not = isNot ? "Not" : "";
    if (name === "anything") return "Anything";
    if (name === "any") return `Any<${sample.name}>`;
    if (name === "closeTo")
      return `Number${not}CloseTo ${sample} (${digits} digit${digits === 1 ? "" : "s"})`;
    if (name === "schemaMatching") return `Schema${not}Matching`;
    const [, kind, verb] =
      /^(array|object|string)(Containing|Matching)$/.exec(name) ?? [];
    if (kind) {
      const label = `${kind[0]!.toUpperCase()}${kind.slice(1)}${not}${verb}`;
      return `${label} ${show(verb === "Matching" ? new RegExp(sample) : sample)}`;
    }
    const plainly = args.map((arg) =>
      library("pretty-format").format(arg, { escapeString: false }),
    );
    return `${isNot ? "not." : ""}${name}<${plainly.join(", ").replaceAll("\n", `\n${indentation}`)}>`;
  },
};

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
