import type * as runlet from "./index.ts";

// Only types. With `globals: true`, worker/set-up.ts supplies the values.

declare global {
  const test: typeof runlet.test;
  const it: typeof runlet.it;
  const describe: typeof runlet.describe;
  const suite: typeof runlet.suite;
  const bench: typeof runlet.bench;
  const expect: typeof runlet.expect;
  const assert: typeof runlet.assert;
  const assertType: typeof runlet.assertType;
  const expectTypeOf: typeof runlet.expectTypeOf;
  const vi: typeof runlet.vi;
  const vitest: typeof runlet.vi;
  const beforeAll: typeof runlet.beforeAll;
  const afterAll: typeof runlet.afterAll;
  const aroundAll: typeof runlet.aroundAll;
  const beforeEach: typeof runlet.beforeEach;
  const afterEach: typeof runlet.afterEach;
  const aroundEach: typeof runlet.aroundEach;
  const onTestFailed: typeof runlet.onTestFailed;
  const onTestFinished: typeof runlet.onTestFinished;
}
