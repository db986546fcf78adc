import { flushSync } from "svelte";
import { expect, test, vi } from "vitest";
import { Countdown } from "./countdown.svelte";

test("an effect in a test hears every second", () => {
  vi.useFakeTimers();
  const heard = [];
  const countdown = new Countdown();
  const stop = $effect.root(() => {
    $effect(() => void heard.push(countdown.left));
  });
  countdown.start(2);
  for (let second = 0; second < 3; second++) {
    flushSync();
    vi.advanceTimersByTime(1000);
  }
  stop();
  expect(heard).toEqual([2, 1, 0]);
});
