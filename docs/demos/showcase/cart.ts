import { fetchRate } from "./rates.ts";

export async function checkOut(prices: number[], currency: string) {
  const rate = await fetchRate(currency);
  const total = prices.reduce((sum, price) => sum + price, 0) * rate;
  return { total, shipping: total > 50 ? 0 : 5 };
}
