export function spyOn(owner: any, key: string) {
  const original = owner[key];
  const spy = {
    calls: [] as unknown[][],
    implementation: original,
    restore() {
      owner[key] = original;
    },
  };
  owner[key] = function (...args: unknown[]) {
    spy.calls.push(args);
    return spy.implementation.apply(this, args);
  };
  return spy;
}
