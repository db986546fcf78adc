/** Math.random cannot be given a seed. This is the Park–Miller generator. */
function createRandom(seed: number, salt: string): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = 1;
  const step = (): number => (state = (state * 48_271) % MODULUS || 1) / MODULUS;
  for (const character of `${seed} ${salt}`) {
    state += character.codePointAt(0)!;
    step();
  }
  return step;
}

/** The same seed and salt give the same order, whatever else has been shuffled. */
export function shuffled<T>(items: T[], seed: number, salt: string): T[] {
  const random = createRandom(seed, salt);
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const chosen = Math.floor(random() * (last + 1));
    [result[last], result[chosen]] = [result[chosen]!, result[last]!];
  }
  return result;
}

export function newSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}
