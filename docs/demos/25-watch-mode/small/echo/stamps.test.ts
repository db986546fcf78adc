import { appendFileSync } from "node:fs";
import { test } from "runlet";
import "./stamps.ts";

test("notes when it ran", () => {
  appendFileSync(`${import.meta.dirname}/stamps.ts`, `stamps.push(${Date.now()});\n`);
});
