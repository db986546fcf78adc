import type { Reporter } from "runlet";

export default {
  onTestEnd({ status, path }) {
    console.log(`${status.toUpperCase()}: ${path.at(-1)}`);
  },
} satisfies Reporter;
