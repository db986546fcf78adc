let passed = 0;
let failed = 0;

export function test(name: string, fn: () => unknown): void {
  try {
    fn();
    passed++;
    console.log(`✓ ${name}`);
  } catch {
    failed++;
    console.log(`✗ ${name}`);
  }
}

export function finish(): void {
  console.log(`${passed} passed, ${failed} failed`);
  process.exit(failed > 0 ? 1 : 0);
}
