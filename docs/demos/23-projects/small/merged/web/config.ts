import root from "../config.ts";

export default { ...root, environment: "jsdom" };
