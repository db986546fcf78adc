declare function test(name: string, body: () => void): void;

test("a length is a number", () => {
  "tea".length satisfies number;
});
test("a length is text", () => {
  "tea".length satisfies string;
});
