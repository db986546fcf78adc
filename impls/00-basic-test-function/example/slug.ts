export function slugify(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
}

export async function freeSlug(
  title: string,
  isTaken: (slug: string) => Promise<boolean>,
): Promise<string> {
  const base = slugify(title);
  let slug = base;
  for (let suffix = 2; await isTaken(slug); suffix++) slug = `${base}-${suffix}`;
  return slug;
}
