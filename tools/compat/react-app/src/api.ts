export async function fetchItems(): Promise<string[]> {
  const response = await fetch("/items");
  return response.json();
}
