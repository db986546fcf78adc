export function formatPrice(cents: number): string {
  return (cents / 100).toLocaleString(process.env.SHOP_LOCALE ?? "en", {
    minimumFractionDigits: 2,
  });
}
