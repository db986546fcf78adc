export interface Line {
  item: string;
  cents: number;
}

export function createInvoice(customer: string, lines: Line[], vatRate: number) {
  const net = lines.reduce((sum, line) => sum + line.cents, 0);
  // The bug that the example shows: tax is rounded down, not to the nearest cent.
  const vat = Math.floor(net * vatRate);
  return {
    number: crypto.randomUUID(),
    customer,
    lines,
    totals: { net, vat, gross: net + vat },
  };
}
