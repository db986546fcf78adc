import { defineConfig } from "runlet/config";

export default defineConfig({
  test: {
    reporters: ["verbose"],
    coverage: { enabled: true, reporter: ["text"] },
  },
});
