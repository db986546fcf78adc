import { explain } from "./decode.ts";

explain(`let totals: Record<string, number[]> = {};`);
