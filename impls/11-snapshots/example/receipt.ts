export function createReceipt(prices: Record<string, number>) {
  if (Object.keys(prices).length === 0) throw new RangeError("nothing was bought");
  const total = Object.values(prices).reduce((sum, cents) => sum + cents);
  return { id: crypto.randomUUID(), prices, total };
}

export function printReceipt({
  prices,
  total,
}: ReturnType<typeof createReceipt>): string {
  const row = (label: string, cents: number): string =>
    `${label.padEnd(12, ".")}${(cents / 100).toFixed(2).padStart(6)}`;
  const rows = Object.entries(prices).map(([item, cents]) => row(item, cents));
  return [...rows, "-".repeat(18), row("total", total)].join("\n");
}
