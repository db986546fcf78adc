import { LaunchError } from "./process.js";
import { startedBy } from "./project.js";

// Without a `--` before it, npm takes a flag for a setting of its own. The script sees only a
// variable such as npm_config_watch, which looks like any setting from an .npmrc. Hence a list.
// `--only` is an old setting of npm's that leaves no trace, so `course check` speaks for it.
const FLAGS_OF_SCRIPTS = [
  [/^course$/, ["watch", "step", "exercise", "since", "no-install"]],
  [/^test$/, ["all"]],
  [/^(start|example:\d+)$/, ["browser", "coverage", "reporter", "update", "watch"]],
  [/^docs:/, ["port", "host", "open"]],
  [/^bench$/, ["runs"]],
];

/** Stops a script that would otherwise run as if a flag had not been typed. */
export function refuseSwallowedFlags(args) {
  if (startedBy() !== "npm") return;
  const script = process.env.npm_lifecycle_event;
  const [, flags = []] = FLAGS_OF_SCRIPTS.find(([name]) => name.test(script)) ?? [];
  const lost = flags.find(
    (flag) => wasTaken(flag) && !args.some((arg) => arg.split("=")[0] === `--${flag}`),
  );
  if (!lost) return;
  const lines = [
    `npm kept --${lost} for itself, so nothing was run. Put -- before the arguments:`,
    `  npm run ${script} -- …`,
  ];
  if (process.platform === "win32")
    lines.push("If PowerShell drops the --, write npm.cmd in the place of npm.");
  throw new LaunchError(lines.join("\n"));
}

function wasTaken(flag) {
  const value = process.env[`npm_config_${flag.replace(/^no-/, "")}`];
  // With any other value, this is the user's choice of a browser for npm to open.
  if (flag === "browser") return value === "true";
  return flag.startsWith("no-") ? value === "" : Boolean(value);
}
