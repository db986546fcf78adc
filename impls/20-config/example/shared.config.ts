export default {
  resolve: { alias: { "@": `${import.meta.dirname}/app` } },
  oxc: { jsx: { runtime: "classic", pragma: "html" } },
  test: { testTimeout: 1000 },
};
