export interface Line {
  item: string;
  cents: number;
  quantity: number;
}

export function add(cart: Line[], item: string, cents: number): Line[] {
  if (!find(cart, item)) return [...cart, { item, cents, quantity: 1 }];
  return cart.map((line) =>
    line.item === item ? { ...line, quantity: line.quantity + 1 } : line,
  );
}

export function find(cart: Line[], item: string): Line | undefined {
  return cart.find((line) => line.item === item);
}

export function total(cart: Line[]): number {
  return cart.reduce((sum, line) => sum + line.cents * line.quantity, 0);
}

export function averagePrice(cart: Line[]): number {
  return total(cart) / cart.reduce((count, line) => count + line.quantity, 0);
}
