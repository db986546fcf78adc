export type Fixture = (use: (value: unknown) => Promise<void>) => Promise<void>;

export async function test(name: string, fixture: Fixture, fn: (value: any) => unknown) {
  try {
    await fixture(async (value) => {
      await fn(value);
    });
    console.log(`✓ ${name}`);
  } catch (error) {
    console.log(`✗ ${name}: ${(error as Error).message}`);
  }
}

export const database: Fixture = async (use) => {
  console.log("starting the database");
  await use(new Map());
  console.log("stopping the database");
};
