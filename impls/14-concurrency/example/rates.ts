const RATES: Record<string, number> = { NOK: 11.5, SEK: 11.2, DKK: 7.5, ISK: 150 };

/** A stand-in for a slow service. The first call for ISK always finds it busy. */
export function createRateService(): (currency: string) => Promise<number> {
  let isBusy = true;
  return async (currency) => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    if (currency === "ISK" && isBusy) {
      isBusy = false;
      throw new Error("503: try again");
    }
    return RATES[currency] ?? NaN;
  };
}
