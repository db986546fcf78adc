import { fireEvent, render, screen } from "@testing-library/svelte";
import { afterEach, expect, test, vi } from "vitest";
import Timer from "./Timer.svelte";

afterEach(() => vi.useRealTimers());

test("offers its tea", () => {
  render(Timer, { tea: "sencha", seconds: 60 });
  expect(screen.getByRole("button")).toHaveTextContent("Brew sencha");
});

test("starts with an empty page", () => {
  expect(document.body).toBeEmptyDOMElement();
});

test("counts down, and then offers again", async () => {
  vi.useFakeTimers();
  render(Timer, { tea: "assam", seconds: 3 });
  await fireEvent.click(screen.getByRole("button"));
  await vi.advanceTimersByTimeAsync(1000);
  expect(screen.getByRole("timer")).toHaveTextContent("2 s");
  await vi.advanceTimersByTimeAsync(2000);
  expect(screen.queryByRole("timer")).toBeNull();
});
