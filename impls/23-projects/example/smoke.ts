test("an inline project extends the root", () => {
  expect(process.env.THEME).toBeUndefined();
});
