type Matcher = (received: any, ...args: any[]) => { pass: boolean; text: string };

export const table: Record<string, Matcher> = {
  toBeAbove: (n, limit) => ({ pass: n > limit, text: `be above ${limit}` }),
};

export function expect(received: unknown): any {
  return { ...methodsFor(received, false), not: methodsFor(received, true) };
}

function methodsFor(received: unknown, isNot: boolean): object {
  const methods: Record<string, Function> = {};
  for (const [name, matcher] of Object.entries(table)) {
    methods[name] = (...args: unknown[]) => {
      const { pass, text } = matcher(received, ...args);
      if (pass !== isNot) return;
      throw new Error(`Expected ${received} ${isNot ? "not to" : "to"} ${text}`);
    };
  }
  return methods;
}
