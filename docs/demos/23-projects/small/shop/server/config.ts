export default { environment: "node" };
