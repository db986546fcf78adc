expect.extend({
  toGreet: (text: string, name: string) => ({
    pass: text === `hello, ${name}`,
    message: () => `"${text}" is no greeting for ${name}`,
  }),
});
