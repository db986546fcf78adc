const HOLD_TIME = 15 * 60_000;

export class Stock {
  available: number;

  constructor(available: number) {
    this.available = available;
  }

  /** Sets one aside for a while. Call the result to make the sale final. */
  hold(): () => void {
    this.available--;
    const timer = setTimeout(() => this.available++, HOLD_TIME);
    return () => clearTimeout(timer);
  }
}
