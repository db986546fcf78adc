export * from "./area.js";
export { default as unit, measured } from "./units";
