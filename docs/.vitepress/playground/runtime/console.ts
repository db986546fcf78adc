import { format, inspect } from "node-inspect-extracted";
import type { Stream } from "./process.ts";

/** Its methods are its own, so that Object.assign can copy them to the global console. */
export class Console {
  constructor({ stdout, stderr }: Record<"stdout" | "stderr", Stream>) {
    const to =
      (stream: Stream) =>
      (...args: unknown[]): void =>
        void stream.write(`${format(...args)}\n`);
    const [log, error] = [to(stdout), to(stderr)];
    const dir = (value: unknown, options = {}): void => log(inspect(value, options));
    Object.assign(this, { log, info: log, debug: log, table: log, dir });
    Object.assign(this, { error, warn: error, trace: error });
  }
}
