import { defineConfig } from "runlet/config";

// With --browser, the environment is the page.
export default defineConfig({
  test: {
    environment: "jsdom",
    browser: {
      instances: [
        { browser: "chromium", name: "phone", viewport: { width: 400, height: 800 } },
        { browser: "chromium", name: "desktop" },
      ],
    },
  },
});
