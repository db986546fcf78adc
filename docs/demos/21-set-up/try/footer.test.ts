test("the footer has the year", () => {
  expect(`© ${new Date().getFullYear()}`).toBe("© 2001");
});
