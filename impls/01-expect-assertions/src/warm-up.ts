interface Comparisons {
  toBe(other: unknown): true;
  notToBe(other: unknown): true;
}

export function expect(value: unknown): Comparisons {
  return {
    toBe(other) {
      if (value === other) return true;
      throw new Error("Not Equal");
    },
    notToBe(other) {
      if (value !== other) return true;
      throw new Error("Equal");
    },
  };
}
