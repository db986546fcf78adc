export default { environment: "jsdom" };
