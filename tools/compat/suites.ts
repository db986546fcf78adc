export interface Suite {
  name: string;
  /** The npm package whose `src` holds the tests. */
  source: string;
  /** What its tests need beside its own dependencies. */
  extras: string[];
  /** The text of its vitest.config.mjs, after `export default`. */
  config: string;
}

const dom = (excluded: string): string =>
  `{ test: { globals: true, environment: "jsdom", include: ["src/**/*.test.ts"], exclude: ["**/${excluded}"] } }`;

export const SUITES: Suite[] = [
  {
    name: "zod",
    source: "zod@4.6.7",
    extras: ["recheck@4", "@web-std/file@3", "@seriousme/openapi-schema-validator@2"],
    config: `{
      resolve: {
        alias: [
          { find: /^zod$/, replacement: import.meta.dirname + "/src/index.ts" },
          { find: /^zod\\//, replacement: import.meta.dirname + "/src/" },
        ],
      },
      test: {
        include: ["src/**/*.test.ts"],
        exclude: ["**/*{treeshake,polyfill-collision,redos}*"],
      },
    }`,
  },
  // The two excluded files use standard decorators, which Vitest cannot parse.
  {
    name: "tldraw-utils",
    source: "@tldraw/utils@5.1.1",
    extras: ["jsdom@26"],
    config: dom("bind.test.ts"),
  },
  {
    name: "tldraw-state",
    source: "@tldraw/state@5.1.1",
    extras: ["jsdom@26", "lodash@4"],
    config: dom("computed.test.ts"),
  },
];
