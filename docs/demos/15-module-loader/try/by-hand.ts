import { createRegistry, type Modules } from "./tiny-registry.ts";

const modules: Modules = {
  async dice(exports) {
    exports.roll = () => 1 + Math.floor(Math.random() * 6);
  },
  async game(exports, load) {
    const dice = await load("dice");
    exports.isDouble = () => dice.roll() === dice.roll();
  },
};

const load = createRegistry(modules);
const [game, dice] = [await load("game"), await load("dice")];
dice.roll = () => 6;
console.log("a double:", game.isDouble());
const fresh = await createRegistry(modules)("dice");
console.log("the next registry has the fake:", fresh.roll === dice.roll);
