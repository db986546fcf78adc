import { defineConfig } from "runlet/config";

// With --browser, the environment is the page.
export default defineConfig({ test: { environment: "jsdom" } });
