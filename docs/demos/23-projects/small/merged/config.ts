export default { retry: 2, projects: ["web"] };
