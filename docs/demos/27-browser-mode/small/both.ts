import { runInPage } from "./run.ts";

await runInPage(`test("has layout", () => document.body.offsetWidth > 0)`);
await runInPage(`import { showMeter } from "./meter.ts"`);
