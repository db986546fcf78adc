import { compile, type Plugin } from "./pipeline.ts";

const menu: Plugin = {
  resolveId: (specifier) => (specifier === "virtual:menu" ? "menu.csv" : null),
  load: (id) => (id === "menu.csv" ? "tea,cake" : null),
};
const csv: Plugin = {
  transform: (text) => `export default ${JSON.stringify(text.split(","))};`,
};

console.log(compile([menu, csv], "virtual:menu"));
