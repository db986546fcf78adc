import type { RATE } from "./tax.ts";

export type Rate = typeof RATE;
