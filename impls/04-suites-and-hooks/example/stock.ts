export class Stock {
  readonly #counts = new Map<string, number>();

  count(item: string): number {
    return this.#counts.get(item) ?? 0;
  }

  deliver(item: string, quantity: number): void {
    this.#counts.set(item, this.count(item) + quantity);
  }

  sell(item: string, quantity: number): void {
    if (quantity > this.count(item)) throw new RangeError(`not enough ${item}`);
    this.deliver(item, -quantity);
  }

  clear(): void {
    this.#counts.clear();
  }
}
