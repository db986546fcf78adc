export default { test: { sequence: { shuffle: "yes" } } };
