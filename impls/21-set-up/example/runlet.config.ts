import { defineConfig } from "runlet/config";

export default defineConfig({
  resolve: { alias: { "@": `${import.meta.dirname}/app` } },
  define: { __VERSION__: JSON.stringify("2.1.0") },
  test: {
    globals: true,
    globalSetup: "./start-server.ts",
    setupFiles: "./matchers.ts",
    reporters: "verbose",
  },
});
