import { act, render, screen } from "@testing-library/react";
import { Toast } from "./Toast";

afterEach(() => {
  vi.useRealTimers();
});

test("goes away after three seconds", () => {
  vi.useFakeTimers();
  render(<Toast text="Saved" />);
  act(() => vi.advanceTimersByTime(2999));
  expect(screen.getByRole("status")).toHaveTextContent("Saved");
  act(() => vi.advanceTimersByTime(1));
  expect(screen.queryByRole("status")).toBeNull();
});

test("is cleaned up in this file too", () => {
  expect(document.body).toBeEmptyDOMElement();
});
