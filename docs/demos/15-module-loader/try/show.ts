import { parseModule, rewrite } from "../src/loader/rewrite.ts";

const code = `import { roll } from "./dice.ts";
export const isDouble = () => roll() === roll();`;

console.log(rewrite(parseModule("game.js", code), code).toString());
