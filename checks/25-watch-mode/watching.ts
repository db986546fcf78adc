import { renameSync } from "node:fs";
import { excerpt, Mismatch } from "../support/check.ts";
import { uses } from "../support/command.ts";

export const file = (name, imports = "", body = "") =>
  `${uses("test, expect, vi")} ${imports}; test("${name}", async () => { ran("${name}"); ${body} });`;
export const FILES = {
  "lib/tax.ts": "export const rate = 1;",
  "price.ts": `export * from "./lib/tax";`,
  "a.test.ts": file(
    "a",
    `import { rate } from "./price.ts"`,
    "expect(rate).toBeGreaterThan(0)",
  ),
  "b.test.ts": file("b"),
};

/** As an editor does, since Windows refuses while the runner is reading the file. */
export function move(from, to, triesLeft = 100) {
  try {
    renameSync(from, to);
  } catch (error) {
    if (triesLeft === 0 || !/^(EPERM|EBUSY)$/.test(error.code)) throw error;
    Bun.sleepSync(10);
    move(from, to, triesLeft - 1);
  }
}

/** The second may be over before we look, or only half way through. */
export async function afterTwoRuns(settle) {
  const first = await settle();
  if (first.screen.split("Waiting for changes").length > 2) return first.ran;
  return [...first.ran, ...(await settle()).ran].sort();
}

/** A busy machine may report one save as two, so a step may take several runs. */
export async function ranUntil(settle, text) {
  const ran = new Set();
  for (let screen = ""; !screen.includes(text);) {
    const news = await settle().catch(({ happened }) => {
      throw new Mismatch(
        `It prints "${text}", and then "Waiting for changes".`,
        screen ? excerpt(screen) : happened,
      );
    });
    screen += news.screen;
    for (const name of news.ran) ran.add(name);
  }
  return [...ran].sort();
}

/**
 * For a check that counts runs. A busy machine may report a run's own write after its end,
 * which rightly causes one more. A runner that is wrong about it is wrong every time.
 */
export function twice(body) {
  return async () => {
    const start = performance.now();
    try {
      await body();
    } catch (error) {
      // A second try that ran out of time would hide what the first one found.
      if (performance.now() - start > 12_000) throw error;
      await body();
    }
  };
}
