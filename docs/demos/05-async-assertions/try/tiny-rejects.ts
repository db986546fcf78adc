export async function expectRejection(promise: Promise<unknown>): Promise<void> {
  await promise.then(
    (value) => {
      throw new Error(`Expected a rejection, but it gave ${value}`);
    },
    () => {},
  );
}

export async function test(name: string, fn: () => unknown): Promise<void> {
  try {
    await fn();
    console.log(`✓ ${name}`);
  } catch (error) {
    console.log(`✗ ${name}: ${(error as Error).message}`);
  }
}
