import { freemem, hostname } from "node:os";
import { send } from "./mailer.ts";

export function checkMemory(): void {
  if (freemem() < 2 ** 28) send("ops@example.com", `${hostname()} is short of memory`);
}
