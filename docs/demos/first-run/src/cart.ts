export interface Item {
  name: string;
  /** In cents. */
  price: number;
  count: number;
}

const FREE_SHIPPING_FROM = 5000;

export function subtotal(items: Item[]): number {
  return items.reduce((sum, { price, count }) => sum + price * count, 0);
}

export function shipping(items: Item[]): number {
  return subtotal(items) >= FREE_SHIPPING_FROM ? 0 : 490;
}

export function total(items: Item[]): number {
  return subtotal(items) + shipping(items);
}
