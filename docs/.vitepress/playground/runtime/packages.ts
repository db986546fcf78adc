/**
 * Each is fetched only for a stage that needs it. The last two have stand-ins.
 * Take none away: an earlier source that a reader has edited may import it.
 */
const PACKAGES: Record<string, () => Promise<object>> = {
  "@sinonjs/fake-timers": () => import("@sinonjs/fake-timers"),
  "@vitest/pretty-format": () => import("@vitest/pretty-format"),
  chai: () => import("chai"),
  diff: () => import("diff"),
  "expect-type": () => import("expect-type"),
  "fast-check": () => import("fast-check"),
  // @ts-expect-error: it comes without types.
  "natural-compare": async () => (await import("natural-compare")).default,
  ohash: () => import("ohash"),
  "pretty-format": () => import("pretty-format"),
  saxes: () => import("saxes"),
  "oxc-parser": () => import("./parser.ts"),
  tinyglobby: () => import("./glob.ts"),
};

/** Loads them all before the run, since a stage may require one and cannot wait. */
export async function loadPackages(names: string[]): Promise<Record<string, object>> {
  const known = names.filter((name) => name in PACKAGES);
  const entries = known.map(async (name) => [name, await PACKAGES[name]!()]);
  return Object.fromEntries(await Promise.all(entries));
}
