import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": `${import.meta.dirname}/app` } },
  test: { testTimeout: 1000 },
});
