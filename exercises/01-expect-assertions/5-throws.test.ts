import { check, fails } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";

const { expect } = runlet;

check("toThrow notices whatever is thrown", () => {
  for (const thrown of [new Error("no"), undefined]) {
    const throwIt = () => {
      throw thrown;
    };
    expect(throwIt).toThrow();
    fails(() => expect(throwIt).not.toThrow());
  }
  expect(() => new Error("returned")).not.toThrow();
  fails(() => expect(() => {}).toThrow());
});

check("what cannot be called fails, with .not or without", () => {
  expect(() => JSON.parse("{")).toThrow();
  fails(() => expect(5).toThrow());
  fails(() => expect(5).not.toThrow());
});
