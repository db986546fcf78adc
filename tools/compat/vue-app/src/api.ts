export async function reserve(title: string): Promise<void> {
  throw new Error(`There is no server to reserve ${title} with`);
}
