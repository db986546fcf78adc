import { parse, rewrite } from "../src/loader/rewrite.ts";

const code = `import { roll } from "./dice.ts";
export const isDouble = () => roll() === roll();`;

console.log(rewrite(parse("game.js", code), code).toString());
