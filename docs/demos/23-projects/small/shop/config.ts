export default { projects: ["server", "web"] };
