import { createRegistry } from "./tiny-registry.ts";

const load = createRegistry({
  async score(exports) {
    let points = await new Promise<number>((done) => setTimeout(done, 10, 0));
    exports.points = points;
    exports.win = () => points++;
  },
});

const read = async () => (await load("score")).points;
console.log("two importers at once:", await Promise.all([read(), read()]));
(await load("score")).win();
console.log("after a win:", await read());
