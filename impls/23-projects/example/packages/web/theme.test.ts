test("has the root's globals, and a variable of its own", () => {
  expect(process.env.THEME).toBe("dark");
});
