import { compile, type Plugin } from "./pipeline.ts";

const patient: Plugin = { transform: async (text) => `export default \`${text}\`;` };
const signed: Plugin = { transform: (code) => `${code} // signed` };

console.log(compile([patient, signed], "try/prices.csv"));
