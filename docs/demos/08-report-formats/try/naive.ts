import type { Reporter } from "runlet";

const lines: string[] = [];

export default {
  onTestEnd({ status, path }) {
    const verdict = status === "failed" ? "not ok" : "ok";
    const directive = status === "skipped" ? " # SKIP" : "";
    lines.push(`${verdict} ${lines.length + 1} - ${path.join(" > ")}${directive}`);
  },
  onRunEnd() {
    console.log("TAP version 13");
    console.log(`1..${lines.length}`);
    for (const line of lines) console.log(line);
  },
} satisfies Reporter;
