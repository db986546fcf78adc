import { run } from "./small-snapshots.ts";

run("prices.json", { tea: 450 });
run("prices.json", { tea: 450 });
run("prices.json", { tea: 999 });
