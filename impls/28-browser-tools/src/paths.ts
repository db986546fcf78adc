import { extname } from "node:path";
import { fileURLToPath } from "node:url";

// The source is TypeScript and the built package is JavaScript, in the same places.

export const RUNNER_FOLDER = fileURLToPath(new URL(".", import.meta.url));
export const WORKER_ENTRY = `${RUNNER_FOLDER}worker${extname(import.meta.url)}`;
export const PAGE_ENTRY = `page${extname(import.meta.url)}`;
