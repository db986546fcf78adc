import type { Given, OptionTable } from "./option.ts";

export const REPORT_OPTIONS = {
  reporter: { kind: "list", help: "default, verbose, dot or a path" },
  color: { kind: "switch", help: "Use colour, or with --no-color do not" },
} as const satisfies OptionTable;

export interface ReportConfig {
  reporter: string[];
}

export function resolveReports(given: Given<typeof REPORT_OPTIONS>): ReportConfig {
  return { reporter: given.reporter ?? ["default"] };
}
