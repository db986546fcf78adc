import fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Which argument of each function is the path that it changes. */
const TARGETS = {
  writeFile: 0,
  appendFile: 0,
  rm: 0,
  unlink: 0,
  copyFile: 1,
  cp: 1,
  rename: 1,
};

/** A watcher cannot tell who changed a file, but the process that does so can. */
export function reportWrites(onWrite: (path: string) => void): void {
  function wrap(owner: any, name: string, at: number): void {
    owner[name] = new Proxy(owner[name], {
      apply(real, self, args) {
        const path = args[at]?.protocol === "file:" ? fileURLToPath(args[at]) : args[at];
        if (path && typeof path === "string") onWrite(resolve(path));
        return Reflect.apply(real, self, args);
      },
    });
  }
  wrap(fs, "createWriteStream", 0);
  for (const [name, at] of Object.entries(TARGETS)) {
    wrap(fs, name, at);
    wrap(fs, `${name}Sync`, at);
    wrap(fs.promises, name, at);
  }
}
