export default {
  test: { globals: true, setupFiles: "./freeze-time.ts" },
};
