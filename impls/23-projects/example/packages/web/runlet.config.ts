import { defineProject, mergeConfig } from "runlet/config";
import root from "../../runlet.config.ts";

export default mergeConfig(root, defineProject({ test: { env: { THEME: "dark" } } }));
