import { defineConfig } from "runlet/config";

export default defineConfig({
  test: {
    globals: true,
    projects: ["packages/*", { test: { name: "smoke", include: ["smoke.ts"] } }],
  },
});
