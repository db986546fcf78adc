export function pick(object: any, keys: string[]): any {
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}
