import { assert, beforeEach, expect, test, vi } from "runlet";
import { createAutosave } from "./autosave.ts";

const send = vi.fn();

beforeEach(() => {
  vi.useFakeTimers().setSystemTime("2030-01-01T09:00:00Z");
  vi.stubGlobal("fetch", send).stubEnv("DRAFTS_URL", "app://drafts");
  return () => vi.useRealTimers().unstubAllGlobals().unstubAllEnvs();
});

test("saves nothing during an hour of steady typing", () => {
  const type = createAutosave();
  for (let second = 0; second < 3600; second++) {
    type("x".repeat(second));
    vi.advanceTimersByTime(1000);
  }
  expect(send).not.toHaveBeenCalled();
  assert.equal(vi.getTimerCount(), 1);
});

test("saves the latest text after a pause", () => {
  const type = createAutosave();
  type("Dear");
  type("Dear editor");
  vi.runAllTimers();
  const [url, { body }] = send.mock.lastCall!;
  expect(url).to.equal("app://drafts/latest");
  expect(JSON.parse(body)).toEqual({
    text: "Dear editor",
    savedAt: "2030-01-01T09:00:02.000Z",
  });
});
