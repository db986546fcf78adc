// Taken once, at start-up: tests may replace these globals with fakes.
export const { setTimeout, clearTimeout, AbortController } = globalThis;
export const { setInterval, clearInterval } = globalThis;
export const now: () => number = performance.now.bind(performance);
export const wallTime: () => number = Date.now;
