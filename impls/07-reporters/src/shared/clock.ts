// Taken once, at start-up: tests may replace these globals with fakes.
export const { setTimeout, clearTimeout, AbortController } = globalThis;
export const now: () => number = performance.now.bind(performance);
