import { defineConfig } from "vitest/config";

export default defineConfig({
  // With globals, Testing Library finds afterEach and cleans up by itself.
  test: {
    environment: "jsdom",
    globals: true,
    setupFiles: "@testing-library/jest-dom/vitest",
  },
});
