import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../course/stages.ts";
import { runShowcase } from "./showcase.ts";
import { drawTerminal } from "./svg.ts";

// Draws the README's picture from a real run.

const path = "docs/public/run.svg";
const title = "runlet runs a small suite, and explains its one failure with a diff";
writeFileSync(join(ROOT, path), drawTerminal(runShowcase(), title));
console.log(`Wrote ${path}`);
