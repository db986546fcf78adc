import { svelte } from "@sveltejs/vite-plugin-svelte";
import { svelteTesting } from "@testing-library/svelte/vite";
import { defineConfig } from "vitest/config";

// The second plugin adds a set-up file and a condition, through its config hook.
export default defineConfig({
  plugins: [svelte({ configFile: false }), svelteTesting()],
  test: { environment: "jsdom", setupFiles: "@testing-library/jest-dom/vitest" },
});
