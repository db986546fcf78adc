import { test, vi } from "runlet";

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

test.each(["advanceTimersByTime", "advanceTimersByTimeAsync"] as const)(
  "%s",
  async (name) => {
    vi.useFakeTimers();
    let naps = 0;
    void (async () => {
      for (; naps < 3; naps++) await sleep(1000);
    })();
    await vi[name](3000);
    console.log(`naps finished: ${naps}`);
  },
);
