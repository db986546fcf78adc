import { equals } from "./tiny-equals.ts";

const order = { id: 7, cents: [450, 300] };

console.log("keys in another order:", equals(order, { cents: [450, 300], id: 7 }));
console.log("another price:", equals(order, { id: 7, cents: [450, 120] }));
