import { defineConfig } from "runlet/config";

const shop = {
  name: "shop",
  resolveId: (specifier: string) => (specifier === "virtual:shop" ? "\0shop" : null),
  load: (id: string) => (id === "\0shop" ? "export const opensAt = 9;" : null),
};

export default defineConfig({ plugins: [shop] });
