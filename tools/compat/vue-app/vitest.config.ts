import vue from "@vitejs/plugin-vue";
import { defineConfig } from "vitest/config";

const openingHours = {
  name: "opening-hours",
  resolveId: (id) => (id === "virtual:hours" ? "\0hours" : undefined),
  load: (id) => (id === "\0hours" ? 'export default "9 to 5"' : undefined),
};

export default defineConfig({
  plugins: [vue(), openingHours],
  resolve: { alias: { "@": `${import.meta.dirname}/src` } },
  test: { environment: "jsdom", css: { include: [/Badge/] } },
});
