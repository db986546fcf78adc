/** Resolves to whether the bank took the payment. */
export async function charge(card: string, cents: number): Promise<boolean> {
  const body = JSON.stringify({ card, cents });
  const response = await fetch("https://bank.example/charges", { method: "POST", body });
  return response.ok;
}
