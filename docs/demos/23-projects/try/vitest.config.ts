export default { test: { projects: ["server", "web"] } };
