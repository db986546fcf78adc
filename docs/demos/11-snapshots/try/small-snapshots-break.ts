import { run } from "./small-snapshots.ts";

run("menu.json", { tea: 450, scone: 300 });
run("menu.json", { tea: 450 }); // As with -t tea.
run("menu.json", { tea: 450, scone: -1 });
