import { expect, runTests, test } from "../src/index.ts";
import { book, Duration } from "./booking.ts";

expect.addEqualityTesters([
  (a, b) =>
    a instanceof Duration && b instanceof Duration ? a.minutes === b.minutes : undefined,
]);

const booking = book("Attic", ["Ada", "Grace"], 1.5);

test("a booking gets an id and a date, whatever they are", () => {
  expect(booking).toMatchObject({
    id: expect.stringMatching(/^booking-/),
    madeAt: expect.any(Date),
    room: "Attic",
  });
});

test("guests come in no particular order", () => {
  expect(booking.guests).toEqual(new Set([{ name: "Grace" }, { name: "Ada" }]));
});

test("an hour and a half is ninety minutes", () => {
  expect(booking.length).toEqual(new Duration(90, "minutes"));
});

test("only toStrictEqual minds a note that is undefined", () => {
  const { room, note } = booking;
  expect({ room, note }).toEqual({ room: "Attic" });
  expect({ room, note }).not.toStrictEqual({ room: "Attic" });
});

const { failed } = await runTests();
process.exitCode = failed > 0 ? 1 : 0;
