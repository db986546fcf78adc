// What a config file imports, as "runlet/config".
export * from "./config/define.ts";
export type { Alias } from "./loader/resolve.ts";
