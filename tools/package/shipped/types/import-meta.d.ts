interface ImportMeta {
  /** Defined only while this file is being run as a test file. */
  readonly vitest?: typeof import("./index.ts");
}
