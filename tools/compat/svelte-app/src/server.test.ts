// @vitest-environment node
import { render } from "svelte/server";
import { expect, test } from "vitest";
import Timer from "./Timer.svelte";

test("with no document, it is compiled to make text", () => {
  expect(render(Timer, { props: { tea: "mint", seconds: 1 } }).body).toContain(
    "Brew mint",
  );
});
