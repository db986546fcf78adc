declare const __VERSION__: string;

export async function greet(address: string): Promise<string> {
  const response = await fetch(address, {
    headers: { "user-agent": `shop/${__VERSION__}` },
  });
  return response.text();
}
