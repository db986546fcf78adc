beforeEach(() => {
  vi.setSystemTime("2001-02-03T12:00:00Z");
});
