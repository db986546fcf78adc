import { defineConfig, mergeConfig } from "runlet/config";
import shared from "./shared.config.ts";

export default mergeConfig(
  shared,
  defineConfig({ test: { include: ["checks/*.ts"], reporters: "verbose" } }),
);
