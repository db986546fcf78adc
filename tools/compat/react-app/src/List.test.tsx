import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeEach, expect, test, vi } from "vitest";
import { fetchItems } from "./api";
import { List } from "./List";

vi.mock("./api");

beforeEach(() => {
  vi.mocked(fetchItems).mockResolvedValue(["tea"]);
});

test("loads, and then shows the items", async () => {
  render(<List />);
  expect(screen.getByText("Loading")).toBeVisible();
  expect(await screen.findByRole("listitem")).toHaveTextContent("tea");
  expect(screen.queryByText("Loading")).not.toBeInTheDocument();
});

test("the test before was cleaned up", () => {
  expect(document.body).toBeEmptyDOMElement();
});

test("adds what is typed", async () => {
  const onAdd = vi.fn();
  render(<List onAdd={onAdd} />);
  expect(await screen.findByRole("button")).toBeDisabled();
  await userEvent.type(screen.getByLabelText("New item"), "jam{Enter}");
  expect(screen.getAllByRole("listitem")).toHaveLength(2);
  expect(screen.getByLabelText("New item")).toHaveValue("");
  expect(onAdd).toHaveBeenCalledExactlyOnceWith("jam");
});

test("ticks an item off", async () => {
  render(<List />);
  await userEvent.setup().click(await screen.findByRole("checkbox", { name: "tea" }));
  expect(screen.getByRole("checkbox")).toBeChecked();
  expect(screen.getByRole("listitem").className).toContain("done");
});

test("shows a failure to load", async () => {
  vi.mocked(fetchItems).mockRejectedValue(new Error("offline"));
  render(<List />);
  expect(await screen.findByRole("alert")).toMatchInlineSnapshot(`
    <p
      role="alert"
    >
      offline
    </p>
  `);
});

test("a matcher of jest-dom fails with its own words", () => {
  expect(() => expect(document.body).toHaveClass("dark")).toThrow("to have class");
  expect(() => expect(null).toBeVisible()).toThrow("HTMLElement");
});
