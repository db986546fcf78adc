export interface Item {
  price: number;
  quantity: number;
}

export function totalOf(items: Item[]): number {
  let total = 0;
  for (const { price, quantity } of items) {
    if (quantity < 0) throw new RangeError("A quantity cannot be negative");
    debugger;
    total += price * quantity;
  }
  return total;
}
