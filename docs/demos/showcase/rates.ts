export async function fetchRate(currency: string): Promise<number> {
  const response = await fetch(`https://rates.example/${currency}`);
  return Number(await response.text());
}
