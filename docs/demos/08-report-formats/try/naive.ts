import type { Reporter } from "runlet";

export default {
  onTestEnd({ status, path }) {
    console.log(`${status === "failed" ? "not ok" : "ok"} - ${path.join(" > ")}`);
  },
} satisfies Reporter;
