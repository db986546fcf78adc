import { charge } from "./bank.ts";
import { type Item, shipping, total } from "./cart.ts";

/** Takes the payment, and gives the receipt. */
export async function checkOut(items: Item[], card: string): Promise<string> {
  if (items.length === 0) {
    throw new Error("The cart is empty");
  }
  if (!(await charge(card, total(items)))) {
    throw new Error("The card was declined");
  }
  return [
    ...items.map(({ name, price, count }) => row(`${count} x ${name}`, price * count)),
    row("Shipping", shipping(items)),
    row("Total", total(items)),
  ].join("\n");
}

function row(label: string, cents: number): string {
  return label.padEnd(20) + (cents / 100).toFixed(2).padStart(8);
}
