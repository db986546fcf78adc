// Every script of package.json starts here: `node tools/launch.js <program> [args…]`.
// It installs the packages if it has to, and then runs the program from among them.
// Plain JavaScript with no packages, because on a fresh clone there is only Node.
import { join } from "node:path";
import { ensureInstalled } from "./launch/install.js";
import { endLike, LaunchError, run } from "./launch/process.js";
import { BUN, readManifest, ROOT } from "./launch/project.js";
import { refuseSwallowedFlags } from "./launch/swallowed-flags.js";

function needRecentNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))
    return;
  throw new LaunchError(
    `This is Node ${process.versions.node}. The course needs ${readManifest().engines.node}.`,
  );
}

/** Not from node_modules/.bin, whose files need a shell on Windows. */
function commandFor(program) {
  if (program === "bun") return [BUN];
  if (program === "node") return [process.execPath];
  const folder = join(ROOT, "node_modules", program);
  return [process.execPath, join(folder, readManifest(folder).bin[program])];
}

try {
  const [program, ...args] = process.argv.slice(2);
  needRecentNode();
  refuseSwallowedFlags(args);
  await ensureInstalled();
  if (program) endLike(await run([...commandFor(program), ...args]));
} catch (error) {
  if (!(error instanceof LaunchError)) throw error;
  console.error(error.message);
  endLike(error.ending);
}
